namespace Swarm.Operators.Conditions;

[Component(
    "converged",
    "Holds when the group's personal bests agree in value or in place, or its best has long stopped improving."
)]
internal sealed class Converged(Converged.Options options) : Condition
{
    internal sealed record Options
    {
        [Option(
            "The spread of values, and the gain, that counts as none: relative to the best value, or absolute "
                + "where that is below 1.",
            Min = 0
        )]
        public double Values { get; init; } = 1e-12;

        [Option("The spread of each coordinate that counts as none, as a share of its range.", Min = 0)]
        public double Positions { get; init; } = 1e-12;

        [Option("The generations for which the best may gain nothing.", Min = 1, Default = "100 + 30*D")]
        public required long Patience { get; init; }
    }

    private Fitness _best = Fitness.Worst;
    private long _since;

    public override bool Holds(Group group)
    {
        // An algorithm that is a class may have no members.
        var (run, bests) = (group.Run, group.Run.Population.PersonalBest);
        var best = group.Count > 0 ? bests.Fitness(bests.BestOf(group.Members)) : run.Best.Fitness(0);
        if (best < _best && !AreAlike(best, _best))
        {
            (_best, _since) = (best, run.Generation);
        }

        var holds =
            run.Generation - _since >= options.Patience
            || (
                group.Count > 1
                && (AreAlike(best, bests.Fitness(bests.WorstOf(group.Members))) || HasCollapsed(group, bests))
            );
        (_best, _since) = holds ? (Fitness.Worst, run.Generation) : (_best, _since);
        return holds;
    }

    private bool AreAlike(Fitness best, Fitness other) =>
        Math.Abs(best.Tier - other.Tier) <= options.Values * best.Tier
        && Math.Abs(best.Score - other.Score) <= options.Values * Math.Max(1, Math.Abs(best.Score));

    private bool HasCollapsed(Group group, Points bests)
    {
        var first = bests[group.Members[0]].Values;
        var range = group.Run.Space.Range.Values;
        foreach (var member in group.Members)
        {
            var x = bests[member].Values;
            for (var j = 0; j < x.Length; j++)
            {
                if (Math.Abs(x[j] - first[j]) > options.Positions * range[j])
                {
                    return false;
                }
            }
        }

        return true;
    }
}
