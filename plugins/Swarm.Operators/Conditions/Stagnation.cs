using Swarm.Operators.Progress;

namespace Swarm.Operators.Conditions;

[Component(
    "stagnation",
    "Holds when the global best, or with 'look: group' the group's best, has not improved for some generations, "
        + "and then counts afresh."
)]
internal sealed class Stagnation(Stagnation.Options options) : Condition
{
    internal sealed record Options : HorizonOptions
    {
        [Option("That number of generations.", Min = 1)]
        public required int Generations { get; init; }
    }

    private Fitness _best = Fitness.Worst;
    private long _since;

    public override bool Holds(Group group)
    {
        var (bests, now) = (group.Run.Population.PersonalBest, group.Run.Generation);
        var best = bests.Fitness(options.Look == Horizon.Group ? bests.BestOf(group.Members) : bests.Best);
        var improved = best < _best;
        var holds = !improved && now - _since >= options.Generations;
        (_best, _since) = (best, improved || holds ? now : _since);
        return holds;
    }
}
