using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Framework;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Tables;

/// <summary>
/// An experiment's results as plain text. The answer comes last, where the eye lands.
/// </summary>
internal static class SummaryText
{
    private const int MostRows = 60;

    public static IEnumerable<TextBlock> Of(Comparison analysis, int width)
    {
        if (analysis.Contenders.Count > 0)
        {
            yield return Results(analysis, width);
        }

        if (analysis.Ranking.Count > 0 && analysis.Problems.Count > 1)
        {
            yield return new([], [.. Ranking(analysis)]);
        }

        var verdict = Verdict.Of(analysis);

        // The doubts are warnings, which go to another stream.
        var caveats = verdict.Caveats.Except(Caveats.Doubts(analysis.Results));
        yield return new([.. caveats, verdict.Headline, .. verdict.Reasons], []);
    }

    /// <summary>A study's answer: its tables, and then its sentences.</summary>
    public static IEnumerable<TextBlock> Of(ReportSection findings) =>
        findings
            .Tables.Select(table => new TextBlock(
                [table.Caption],
                [table.Columns, .. table.Rows.Select(row => row.Select(cell => cell.Text).ToArray())]
            ))
            .Append(new TextBlock(findings.Sentences, []));

    /// <summary>
    /// A row for each cell while they are few, then one for each problem while the algorithms fit side by side, and
    /// else only each problem's best.
    /// </summary>
    private static TextBlock Results(Comparison analysis, int width)
    {
        var measure = analysis.MeasureName;
        var legend = analysis.Reference is null ? "" : "; * marks the best";
        if (analysis.Problems.Count == 1 || analysis.Algorithms.Count == 1 || analysis.Samples.Count <= 12)
        {
            return new([$"The final {measure}{legend}."], [.. Cells(analysis)]);
        }

        var means = Means(analysis);
        return means[0].Select((_, k) => means.Max(row => row[k].Length) + 2).Sum() <= width
            ? new([$"The mean {measure}{legend}."], means)
            : new([$"The best mean {measure} on each problem; summary.csv has them all."], [.. Winners(analysis)]);
    }

    private static IEnumerable<string[]> Cells(Comparison analysis) =>
        analysis
            .Problems.SelectMany(problem =>
                problem.Samples.Select(sample =>
                {
                    var (cell, summary) = (sample.Cell, sample.Summary);
                    return new[]
                    {
                        problem.Title,
                        cell.Key.Algorithm,
                        Number(sample.Count, "0"),
                        Measure(cell, summary.Mean) + Star(problem, cell.Key.Algorithm),
                        Scientific(summary.StandardDeviation),
                        Measure(cell, summary.Median),
                        Measure(cell, summary.Best),
                        Percent(sample.FeasibleRate),
                        Percent(sample.SuccessRate),
                    };
                })
            )
            .Prepend(["problem", "algorithm", "runs", "mean", "std", "median", "best", "feasible", "success"]);

    private static List<string[]> Means(Comparison analysis) =>
        [
            ["problem", .. analysis.Algorithms],
            .. analysis.Problems.Select(
                string[] (problem) =>
                    [
                        problem.Title,
                        .. analysis.Algorithms.Select(algorithm => Mean(problem[algorithm]) + Star(problem, algorithm)),
                    ]
            ),
        ];

    private static IEnumerable<string[]> Winners(Comparison analysis) =>
        analysis
            .Problems.Select(
                string[] (problem) =>
                {
                    var best = problem
                        .Ranks.Keys.Where(algorithm => problem.Ranks.Count == 1 || problem.IsBest(algorithm))
                        .ToList();
                    return best.Count == 0
                        ? [problem.Title, None]
                        :
                        [
                            problem.Title,
                            Mean(problem[best[0]]),
                            best.Count > 2 ? $"{best[0]} and {best.Count - 1} others" : List(best),
                        ];
                }
            )
            .Prepend(["problem", "mean", "algorithm"]);

    private static IEnumerable<string[]> Ranking(Comparison analysis)
    {
        var leader = analysis.Ranking[0].Algorithm;
        yield return ["algorithm", "mean rank", $"wins/ties/losses against {leader}"];
        foreach (var (algorithm, meanRank, _) in analysis.Ranking.Take(MostRows))
        {
            yield return
            [
                algorithm,
                Number(meanRank, "0.00"),
                algorithm == leader ? "" : analysis.Tally(algorithm, leader).ToString(),
            ];
        }

        if (analysis.Ranking.Count > MostRows)
        {
            yield return [$"and {analysis.Ranking.Count - MostRows} more"];
        }
    }

    private static string Mean(Sample? sample) =>
        sample is null ? None
        : sample.Measures.Count == 0 ? "infeasible"
        : Measure(sample.Cell, sample.Summary.Mean)
            + (sample.FeasibleRate < 1 ? $" ({Percent(sample.FeasibleRate)} feasible)" : "");

    private static string Star(ProblemSamples problem, string algorithm) => problem.IsBest(algorithm) ? "*" : "";
}
