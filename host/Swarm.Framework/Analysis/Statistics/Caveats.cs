using Swarm.Results;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Statistics;

/// <summary>What a reader must know before trusting a comparison, a sentence each.</summary>
internal static class Caveats
{
    public static IEnumerable<string> Of(Comparison analysis)
    {
        foreach (var doubt in Doubts(analysis.Results))
        {
            yield return doubt;
        }

        var planned = analysis.Samples.Sum(sample => (long)analysis.Results.PlannedRuns(sample.Cell));
        var ended = planned - analysis.Samples.Sum(sample => (long)sample.Missing.Count);
        if (ended < planned)
        {
            var share = $"{Number(ended, "N0")} of {Count(planned, "run")}";
            yield return $"The experiment is unfinished: {share} ended so far.";
        }

        if (Runs(analysis, sample => sample.Failures.Count) is { } failed)
        {
            yield return $"{failed} failed, and no statistic counts a failed run.";
        }

        if (Runs(analysis, sample => sample.WithoutValue) is { } empty)
        {
            yield return $"{empty} found no point with a finite value, which ranks last.";
        }

        if (Runs(analysis, sample => sample.Count - sample.Measures.Count - sample.WithoutValue) is { } infeasible)
        {
            yield return $"{infeasible} ended infeasible. Such a run ranks after every feasible one, and is left out "
                + "of the means.";
        }

        if (Runs(analysis, sample => sample.Cell.IsImported ? sample.Count : 0) is { } imported)
        {
            yield return $"{imported} came from elsewhere, so Swarm cannot vouch for their budget or their problem.";
        }

        var assumed = analysis.Problems.Where(problem => problem.Cell.Facts is { IsDirectionAssumed: true });
        if (assumed.Select(problem => problem.Title).ToList() is [_, ..] undirected)
        {
            yield return $"Lower values are taken as better on {List(undirected)}, since the imported runs do not say.";
        }

        if (analysis.Problems.Where(HasUnevenBudgets).Select(problem => problem.Title).ToList() is [_, ..] titles)
        {
            yield return $"The algorithms have different budgets on {List(titles)}.";
        }

        if (analysis.Ranking.Count > 0 && analysis.Algorithms.Except(analysis.Contenders).ToList() is [_, ..] absent)
        {
            yield return $"The ranking leaves out {List(absent)}, for want of results.";
        }

        var partial = analysis.Problems.Except(analysis.CommonProblems).Select(problem => problem.Title).ToList();
        if (analysis.Ranking.Count > 0 && partial.Count > 0)
        {
            yield return $"The ranking leaves out {List(partial)}, where not every algorithm has a result.";
        }
    }

    /// <summary>Reasons to doubt the best result on each problem. Merged shards may each bring their own.</summary>
    public static IEnumerable<string> Doubts(ExperimentResults results) =>
        results
            .Cells.Where(cell => cell.Facts is { Doubts.Count: > 0 })
            .GroupBy(cell => (cell.Key.Problem, cell.Key.Dimension))
            .Select(cells => cells.MaxBy(cell => cell.Facts!.Doubts.Count)!)
            .SelectMany(cell => cell.Facts!.Doubts.Select(doubt => $"{cell.Title}: {doubt}"));

    // A budget that is not stated is known to differ only if the runs spent more than another allows.
    private static bool HasUnevenBudgets(ProblemSamples problem) =>
        problem.Samples.Any(sample => sample.Cell.Facts?.LeastBudget is null)
        && problem.Samples.DistinctBy(sample => sample.Cell.Budget).Count() > 1;

    /// <summary>As in "4 runs of a and b"; null if there are none.</summary>
    private static string? Runs(Comparison analysis, Func<Sample, int> count)
    {
        var hit = analysis.Samples.Where(sample => count(sample) > 0).ToList();
        var algorithms = hit.Select(sample => sample.Cell.Key.Algorithm).Distinct();
        return hit.Count == 0 ? null : $"{Count(hit.Sum(count), "run")} of {List(algorithms)}";
    }
}
