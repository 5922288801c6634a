namespace Swarm.Operators.Conditions;

[Component(
    "same-best",
    "Holds once restarts keep finding the run's best, but never on a budget that the user gave. Each time that it is "
        + "asked, it takes the group's best position for the end of one restart."
)]
internal sealed class SameBest(SameBest.Options options, RunContext run) : Condition
{
    internal sealed record Options
    {
        [Option(
            "The restarts that must find it. With m that ended elsewhere, it is 1 + log₂(1 + m) times as many.",
            Min = 1
        )]
        public int Times { get; init; } = 10;
    }

    // Shares of the value, and of each range.
    private const double ValueTolerance = 1e-9;
    private const double PlaceTolerance = 1e-4;

    // The same value at another place may be a twin of the best point, but also a plateau that hides a better one.
    private const double WeightOfTwin = 0.1;

    private readonly Points _best = new(run, 1);
    private double _hits;
    private double _misses;

    public override bool Holds(Group group)
    {
        if (!run.BudgetIsDefault || run.IsNoisy || run.Best.Violation(0) > 0)
        {
            return false;
        }

        if (Agreement(_best, 0) == 0)
        {
            (_hits, _misses) = (0, _misses + _hits);
        }

        _best.Copy(0, run.Best, 0);
        var positions = run.Population.Position;
        var agreement = Agreement(positions, positions.BestOf(group.Members));
        (_hits, _misses) = (_hits + agreement, _misses + (agreement == 0 ? 1 : 0));
        return _hits >= options.Times * (1 + ScalarMath.Log2(1 + _misses));
    }

    private double Agreement(Points points, int index) =>
        points.Violation(index) > 0 ? 0
        : IsAtBest(points[index].Values) ? 1
        : Math.Abs(points.Value(index) - run.Best.Value(0)) <= ValueTolerance * Math.Abs(run.Best.Value(0)) + 1e-20
            ? WeightOfTwin
        : 0;

    private bool IsAtBest(ReadOnlySpan<double> x)
    {
        ReadOnlySpan<double> best = run.Best[0].Values,
            range = run.Space.Range.Values;
        for (var j = 0; j < x.Length; j++)
        {
            var isSame = run.Space.IsInteger(j)
                ? Math.Round(x[j], MidpointRounding.AwayFromZero) == Math.Round(best[j], MidpointRounding.AwayFromZero)
                : Math.Abs(x[j] - best[j]) <= PlaceTolerance * range[j];
            if (!isSame)
            {
                return false;
            }
        }

        return true;
    }
}
