using Swarm.Operators.Progress;

namespace Swarm.Operators.Splits;

[Component(
    "by-crowding",
    "Two groups: learners and the rest. The member whose value is the q-th most crowded of the population's N learns "
        + "with probability 1 − q/N. Among fewer than three, all learn.",
    Source = "Li, Guo, Lerch et al., Swarm Evol. Comput. 60, 2021"
)]
internal sealed class ByCrowding(RunContext run) : Split
{
    private readonly Sparseness _sparseness = new(run);

    public override int? Count => 2;

    protected override void Assign(Group group, Partition parts)
    {
        var (learners, rest, size) = (parts.Add([]), parts.Add([]), run.Population.Count);
        _sparseness.Order(run.Population.All, run.Population.Position);
        foreach (var member in group.Members)
        {
            var learns = size < 3 || _sparseness.PlaceOf(member) + 1 <= run.Random.Uniform() * size;
            (learns ? learners : rest).Add(member);
        }
    }
}
