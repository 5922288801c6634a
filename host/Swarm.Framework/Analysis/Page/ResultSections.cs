using Swarm.Analysis.Findings;
using Swarm.Analysis.Fronts;
using Swarm.Analysis.Statistics;
using Swarm.Analysis.Tables;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Page;

/// <summary>The plots that a reader steers, and the figures beside them.</summary>
internal static class ResultSections
{
    public static IEnumerable<Block> ProblemByProblem(ReportContent content)
    {
        var analysis = content.Comparison;
        if (analysis.Contenders.Count == 0)
        {
            yield break;
        }

        yield return Block.Widget("algorithmPicker");
        yield return Block.Widget("problemPicker");
        if (analysis.WithFronts.Count > 0)
        {
            var picking =
                $"Pick a point to see its variables, the first {FrontCharts.MostVariables} at most; fronts.csv has "
                + "all of every run.";
            yield return Block.Plot("fronts", "Fronts", $"{FrontCharts.Note} {picking}");
        }

        var allFronts = analysis.WithFronts.Count == analysis.Problems.Count;
        var floor = allFronts ? "" : " A logarithmic scale shows errors under 1e-8 at 1e-8.";
        var ends = analysis.Samples.All(sample => sample.HasTraces)
            ? ""
            : " Of imported runs, only the end may be known.";
        yield return Block.Plot(
            "convergence",
            allFronts ? "Hypervolume over time" : "Convergence",
            $"The median {(allFronts ? "of the fronts" : "of the best so far")}, in a band from the first quartile "
                + $"to the third. A curve starts when more than half of its runs are feasible.{floor}{ends}"
        );

        var thinned = analysis.Samples.Any(sample => sample.Measures.Count > PlotData.MostViolinPoints);
        var some = thinned ? $" Of more runs, {PlotData.MostViolinPoints} evenly spaced in rank are shown." : "";
        yield return Block.Plot(
            "violins",
            "Final results",
            $"A dot for each feasible run, and a box from the first quartile to the third.{some}"
        );

        var versus = analysis.Reference is { } first
            ? $" The rank-sum p is against {first}, and A12 is the chance that a run beats one of {first}."
            : "";
        yield return Block.Widget(
            "details",
            $"A success is a feasible run with an error under 1e-8, or within the experiment's target.{versus}"
        );
        foreach (var block in Observed(content))
        {
            yield return block;
        }
    }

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

    private static IEnumerable<Block> Observed(ReportContent content)
    {
        foreach (var kind in content.Observed)
        {
            yield return Block.Plot("observed", kind.Kind, kind.Chart.Note) with
            {
                Subject = kind.Kind,
            };
        }

        if (content.HasSnapshots)
        {
            yield return Block.Plot(
                "swarm",
                "Positions",
                "The members in the first run, by their first two variables. Where there are only two, the "
                    + "contours show the problem, the better the lighter."
            );
        }
    }

    public static string Facts(ProblemSamples problem)
    {
        var cell = problem.Cell;
        var aim =
            problem.Samples.Any(sample => sample.HasInstances) ? "an instance for each run"
            : cell.Facts is { HoldsErrors: true } ? "errors as imported"
            : cell.BestKnown is { } best ? $"best known {Number(best, "G10")}"
            : MeansTable.Aim(cell);
        var budget = problem.Samples.FirstOrDefault(sample => sample.Cell.Facts?.LeastBudget is null) is { } stated
            ? Count(stated.Cell.Budget, "evaluation")
            : "budget not given";
        return $"{Count(cell.Key.Dimension, "variable")} · {budget} · {aim}";
    }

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
