namespace Swarm.Operators.Conditions;

[Component(
    "members-stalled",
    "Holds when many of the group's personal bests have not improved for some generations, and then counts afresh."
)]
internal sealed class MembersStalled(MembersStalled.Options options, RunContext run) : Condition
{
    internal sealed record Options
    {
        [Option("That number of generations.", Min = 1)]
        public required int Generations { get; init; }

        [Option("It takes more than this share of the group.", Min = 0, Max = 1)]
        public double Share { get; init; } = 0.5;
    }

    private readonly Column<(Fitness Best, long Since)> _seen = run.Population.AddColumn<(Fitness, long)>();

    public override bool Holds(Group group)
    {
        var (now, stalled) = (run.Generation, 0);
        foreach (var member in group.Members)
        {
            var (before, since) = _seen[member];
            var best = run.Population.PersonalBest.Fitness(member);
            _seen[member] = (best, since == 0 || best < before ? now : since);
            stalled += now - _seen[member].Since >= options.Generations ? 1 : 0;
        }

        if (stalled <= options.Share * group.Count)
        {
            return false;
        }

        foreach (var member in group.Members)
        {
            _seen[member].Since = now;
        }

        return true;
    }
}
