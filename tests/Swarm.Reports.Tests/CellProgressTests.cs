using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Reports.Tests;

public class CellProgressTests
{
    [Fact]
    public void The_curves_are_the_quartiles_of_the_best_so_far_with_infeasible_runs_last()
    {
        var progress = Progress(
            Cell("a", "p"),
            Run(1, foundAt: 100),
            Run(2, foundAt: 100),
            Run(3, foundAt: 900),
            Run(-9, violation: 1),
            Run(-9, violation: 1)
        );
        Assert.Equal([102, 103, double.PositiveInfinity], At(progress, 80));
        Assert.Equal([2, 103, double.PositiveInfinity], At(progress, 100));
        Assert.Equal([2, 3, double.PositiveInfinity], At(progress, 1000));
        Assert.Equal([new("start", 500, 5), new("vary", 4500, 15)], progress.Steps);
    }

    [Fact]
    public void On_a_maximised_problem_the_better_quartile_is_the_higher()
    {
        var progress = Progress(Cell("a", "p") with { Maximize = true, BestKnown = null }, Run(1), Run(2), Run(3));
        Assert.Equal([2.5, 2, 1.5], At(progress, 1000));
        Assert.Empty(progress.Reached);
    }

    // Of the 61 targets from 1e4 to 1e-8, an error of 0.9 reaches the 21 down to 1. With a target of 0.5 there are 23:
    // 0.5, and 22 from 0.63 up.
    [Theory]
    [InlineData(null, (61 + 21 + 0) / 183.0)]
    [InlineData(0.5, (23 + 21 + 0) / 69.0)]
    public void The_share_reached_counts_pairs_of_run_and_target(double? target, double share) =>
        Assert.Equal(
            share,
            Progress(Cell("a", "p") with { TargetError = target }, Run(0), Run(0.9), Run(0, violation: 1)).Reached[^1],
            Close.Enough
        );

    private static CellProgress Progress(CellInfo cell, params RunResult[] runs) =>
        CellProgress.Of(cell, new MadeResults().AddRuns(cell, runs).Results.ReadRuns(cell.Key), cells: 1);

    private static double[] At(CellProgress progress, long evaluations) =>
        Array.ConvertAll(progress.Quartiles, curve => curve[Array.IndexOf(progress.Evaluations, evaluations)]);
}
