namespace Swarm.Operators.Splits;

[Component(
    "at-personal-best",
    "Two groups: the members whose position is as good as their personal best, and the others."
)]
internal sealed class AtPersonalBest(RunContext run) : TwoWaySplit
{
    protected override bool Passes(Group group, int place) =>
        run.Population.Position.Fitness(group.Members[place])
        <= run.Population.PersonalBest.Fitness(group.Members[place]);
}
