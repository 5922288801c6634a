using Swarm.Operators.Progress;

namespace Swarm.Operators.Splits;

[Component(
    "duels",
    "Two groups: the winners and the losers of random pairs, by position. One left over counts as a winner, unless "
        + "it is alone. The guide opponent gives each the other of its pair.",
    Source = "Cheng, Jin, IEEE Trans. Cybern. 45(2), 2015"
)]
internal sealed class Duels(RunContext run) : Split
{
    private readonly Group _shuffled = new(run);
    private readonly Pairings _pairings = Pairings.Of(run);

    public override int? Count => 2;

    protected override void Assign(Group group, Partition parts)
    {
        var (winners, losers, positions) = (parts.Add([]), parts.Add([]), run.Population.Position);
        var members = _shuffled.Set(group.Members);
        run.Random.Shuffle(members);
        for (; members.Length >= 2; members = members[2..])
        {
            var winner = positions.Fitness(members[1]) < positions.Fitness(members[0]) ? 1 : 0;
            winners.Add(members[winner]);
            losers.Add(members[1 - winner]);
            _pairings.Pair(members[0], members[1]);
        }

        // Usually only losers move, and a run in which no one does would never end.
        if (members.Length == 1)
        {
            (group.Count == 1 ? losers : winners).Add(members[0]);
            _pairings.Pair(members[0], members[0]);
        }
    }
}
