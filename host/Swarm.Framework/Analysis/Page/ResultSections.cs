using Swarm.Analysis.Statistics;
using Swarm.Analysis.Tables;
using Swarm.Results;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Page;

/// <summary>The plots that a reader steers, and the figures beside them.</summary>
internal static class ResultSections
{
    public static IEnumerable<Block> ProblemByProblem(Comparison analysis) =>
        analysis.Contenders.Count == 0
            ? []
            :
            [
                Block.Widget("algorithmPicker"),
                Block.Widget("problemPicker"),
                Block.Plot(
                    "convergence",
                    "Convergence",
                    "The median of the best so far, in a band from the first quartile to the third. A curve starts "
                        + "when more than half of its runs are feasible. "
                        + "A logarithmic scale shows errors under 1e-8 at 1e-8."
                ),
                Block.Plot(
                    "violins",
                    "Final results",
                    "A dot for each feasible run, and a box from the first quartile to the third."
                        + (
                            analysis.Samples.Any(sample => sample.Measures.Count > PlotData.MostViolinPoints)
                                ? $" Of more runs, {PlotData.MostViolinPoints} evenly spaced in rank are shown."
                                : ""
                        )
                ),
                Block.Widget(
                    "details",
                    "A success is a feasible run with an error under 1e-8, or within the experiment's target."
                        + (
                            analysis.Reference is { } reference
                                ? $" The rank-sum p is against {reference}, and A12 is the chance that a run beats "
                                    + $"one of {reference}."
                                : ""
                        )
                ),
            ];

    public static IEnumerable<Block> Profiles(Comparison analysis)
    {
        if (analysis.Ranking.Count > 0 && analysis.CommonProblems.Count >= 3)
        {
            yield return Block.Plot(
                "radar",
                "Rank on each problem",
                "The first rank lies on the rim, so a larger shape is better."
            );
        }

        if (analysis.CommonProblems.Any(problem => problem.Cell.BestKnown is not null))
        {
            yield return Block.Plot(
                "targets",
                "Share of targets reached",
                "The targets are errors from 1e4 down to 1e-8, or to the experiment's target, five to a decade. "
                    + "Problems without a best known value have none."
            );
        }

        if (analysis.Contenders.Count > 0)
        {
            yield return Block.Plot(
                "steps",
                "Improvements by step",
                "What each step of an algorithm spends, and how often it finds a new best of the run, however "
                    + "small the gain. "
                    + "'start' is all that happens outside the steps, such as the first population."
            );
        }
    }

    public static string Facts(CellInfo cell) =>
        $"{Count(cell.Key.Dimension, "variable")} · {Count(cell.Budget, "evaluation")} · "
        + $"{(cell.BestKnown is { } best ? $"best known {Number(best, "G10")}" : MeansTable.Aim(cell))}";

    public static IEnumerable<string> DetailColumns(Comparison analysis) =>
        [
            "Algorithm",
            "Runs",
            "Mean",
            "Std",
            "Median",
            "Best",
            "Worst",
            "Feasible",
            "Success",
            .. analysis.Reference is null ? [] : new[] { "Rank-sum p", "A12" },
        ];

    /// <summary>The cells under <see cref="DetailColumns"/>, after the algorithm's name.</summary>
    public static IEnumerable<string> DetailRow(Comparison analysis, ProblemSamples problem, Sample sample)
    {
        var (cell, summary) = (sample.Cell, sample.Summary);
        string[] versus =
            analysis.Reference is not { } reference ? []
            : reference == cell.Key.Algorithm ? ["", ""]
            : problem.Test(cell.Key.Algorithm, reference) is var test && test.Outcome == Outcome.TooFew
                ? ["too few runs", Number(test.A12, "0.00")]
            : [P(test.P), Number(test.A12, "0.00")];
        return
        [
            Number(sample.Count, "0"),
            Measure(cell, summary.Mean),
            Scientific(summary.StandardDeviation),
            Measure(cell, summary.Median),
            Measure(cell, summary.Best),
            Measure(cell, summary.Worst),
            Percent(sample.FeasibleRate),
            Percent(sample.SuccessRate),
            .. versus,
        ];
    }
}
