using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Results;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Tables;

/// <summary>The main table of a paper: a row for each problem, and a column for each algorithm.</summary>
internal static class MeansTable
{
    public static ReportTable Of(Comparison analysis)
    {
        var rows = analysis
            .Problems.Select(
                IReadOnlyList<ReportCell> (problem) =>
                    [
                        new(problem.Title) { Detail = problem.Cell.BestKnown is null ? Aim(problem.Cell) : null },
                        .. analysis.Contenders.Select(algorithm => Mean(analysis, problem, algorithm)),
                    ]
            )
            .ToList();
        var hasErrors = analysis.Problems.Any(problem => problem.Cell.BestKnown is not null);
        var note = $"Of the feasible runs.{(hasErrors ? " An error under 1e-8 counts as 0." : "")}";
        if (analysis.Reference is { } reference)
        {
            var tallies = analysis
                .Contenders.Skip(1)
                .Select(algorithm => analysis.Tally(algorithm, reference))
                .ToList();
            note += " The best is in bold. ";
            if (tallies.Exists(tally => tally.Tested > 0))
            {
                rows.Add(["+ / = / -", "", .. tallies.Select(tally => new ReportCell(tally.ToString()))]);
                note +=
                    "By the rank-sum test at 5%, a result is better than (+), no different from (=) or worse than "
                    + $"(-) that of {reference}, the first listed."
                    + (
                        tallies.Exists(tally => tally.Tested < analysis.Problems.Count)
                            ? " Where there is no sign, there are too few runs."
                            : ""
                    );
            }
            else
            {
                note +=
                    $"There are too few runs for the rank-sum test: it takes {RankSumTest.FewestRuns} of each "
                    + "algorithm.";
            }
        }

        return new(
            $"Mean and standard deviation of the final {analysis.MeasureName}",
            ["Problem", .. analysis.Contenders],
            rows
        )
        {
            Note = note,
            EndsInTotals = rows.Count > analysis.Problems.Count,
        };
    }

    public static string Aim(CellInfo cell) => $"{MeasureName(cell)}, {(cell.Maximize ? "higher" : "lower")} is better";

    private static ReportCell Mean(Comparison analysis, ProblemSamples problem, string algorithm)
    {
        if (problem[algorithm] is not { } sample)
        {
            return new("no result", Tone.Muted);
        }

        var outcome =
            analysis.Reference is { } reference && reference != algorithm
                ? problem.Test(algorithm, reference).Outcome
                : Outcome.TooFew;
        var mean =
            sample.Measures.Count > 0 ? Measure(sample.Cell, sample.Summary.Mean)
            : sample.WithoutValue == sample.Count ? "no value"
            : "infeasible";
        var detail =
            (sample.Measures.Count > 1 ? $"± {Scientific(sample.Summary.StandardDeviation)}" : "")
            + (sample.FeasibleRate is > 0 and < 1 ? $" ({Percent(sample.FeasibleRate)} feasible)" : "");
        return new(
            mean,
            outcome switch
            {
                Outcome.Win => Tone.Good,
                Outcome.Loss => Tone.Bad,
                _ => Tone.Plain,
            }
        )
        {
            Mark = outcome == Outcome.TooFew ? null : Mark(outcome),
            Bold = problem.IsBest(algorithm),
            Detail = detail.Length == 0 ? null : detail,
        };
    }
}
