using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Studies.Reproduction;

/// <summary>How our result stands to the published one.</summary>
internal enum Agreement
{
    Agrees,
    Better,
    Worse,
    CannotCompare,
}

/// <summary>The verdict on one published row. <see cref="Ours"/> is in the row's own measure.</summary>
internal sealed record RowVerdict(PublishedRow Row, Agreement Agreement, string Reason)
{
    public Summary? Ours { get; init; }

    /// <summary>How many of our runs are infeasible, and so not in <see cref="Ours"/>.</summary>
    public int Infeasible { get; init; }

    /// <summary>After Holm's correction; NaN if there was no test.</summary>
    public double P { get; init; } = double.NaN;

    /// <summary>Whether the published figure lies beyond the best that is known.</summary>
    public bool Impossible { get; init; }

    /// <summary>
    /// Whether the study has no algorithm of the row's name, as against one that was not run on this problem.
    /// </summary>
    public bool PublishedOnly { get; init; }

    /// <summary>The rows that are corrected together: one algorithm on one suite at one dimension.</summary>
    public (string Algorithm, string Suite) Family { get; init; }
}

/// <summary>
/// Sets our runs beside published rows: Welch's test at 5%, allowing for printed rounding, with Holm's correction.
/// </summary>
internal static class RowJudge
{
    private const double Negligible = TraceRecorder.SolvedError;

    public static IReadOnlyList<RowVerdict> Judge(IReadOnlyList<PublishedRow> rows, Comparison analysis)
    {
        var samples = analysis.Samples.ToDictionary(sample => sample.Cell.Key);
        var problems = analysis.Problems.ToDictionary(
            problem => (problem.Cell.Key.Problem, problem.Cell.Key.Dimension),
            problem => problem.Cell
        );
        var verdicts = rows.Select(row =>
                Judge(
                    row,
                    samples.GetValueOrDefault(new CellKey(row.Algorithm, row.Problem, row.Dimension)),
                    problems.GetValueOrDefault((row.Problem, row.Dimension)),
                    analysis.Algorithms.Contains(row.Algorithm)
                )
            )
            .ToArray();

        // In a suite whose problems each have their own size, the dimension does not part the rows.
        var scalable = rows.GroupBy(row => row.Problem)
            .Where(problem => problem.DistinctBy(row => row.Dimension).Count() > 1)
            .Select(problem => SuiteOf(problem.Key))
            .ToHashSet();
        (string, string) FamilyOf(PublishedRow row) =>
            (
                row.Algorithm,
                SuiteOf(row.Problem) + (scalable.Contains(SuiteOf(row.Problem)) ? $" D={row.Dimension}" : "")
            );
        foreach (var family in Enumerable.Range(0, verdicts.Length).GroupBy(k => FamilyOf(rows[k])))
        {
            foreach (var (k, p) in family.Zip(Significance.Holm([.. family.Select(k => verdicts[k].P)])))
            {
                verdicts[k] = verdicts[k] with
                {
                    Family = family.Key,
                    P = p,
                    Agreement = p >= Significance.Level ? Agreement.Agrees : verdicts[k].Agreement,
                };
            }
        }

        return verdicts;
    }

    private static string SuiteOf(string problem) => problem.Split('/')[0];

    private static RowVerdict Judge(PublishedRow row, Sample? sample, CellInfo? problem, bool haveAlgorithm)
    {
        var ours = sample is { Measures.Count: > 0 }
            ? Summary.Of(
                sample.Measures.Select(measure => InMeasureOf(row, sample.Cell, measure)),
                HigherIsBetter(row, sample.Cell)
            )
            : null;
        var verdict = new RowVerdict(row, Agreement.CannotCompare, "")
        {
            Ours = ours,
            Infeasible = sample is null ? 0 : sample.Count - sample.Measures.Count,
            PublishedOnly = !haveAlgorithm,
        };
        if (problem is not null && (Beyond(row, row.Mean, problem) ?? Beyond(row, row.Best, problem)) is { } figure)
        {
            return verdict with
            {
                Impossible = true,
                Reason =
                    $"impossible: {figure.Text} is beyond the best known value, "
                    + $"{Wording.Number(row.IsError ? 0 : problem.BestKnown!.Value, "G12")}",
            };
        }

        var obstacle =
            !haveAlgorithm ? "Swarm lacks this algorithm: published column only"
            : sample is not { Count: > 0 } ? "not run"
            : row.IsSuspect ? "the published row is suspect"
            : row.Mean is null ? "no mean is published"
            : row.Budget is { } budget && budget != sample.Cell.Budget
                ? $"published for {budget} evaluations, run with {sample.Cell.Budget}"
            : row.IsError && sample.Cell.BestKnown is null ? "errors are published, but no best value is known"
            : null;
        return obstacle is not null ? verdict with { Reason = obstacle } : Test(verdict, sample!);
    }

    private static RowVerdict Test(RowVerdict verdict, Sample sample)
    {
        var (row, infeasible) = (verdict.Row, verdict.Infeasible);
        var remark = infeasible > 0 ? $"{infeasible} of our {sample.Count} runs are infeasible" : null;
        if (2 * infeasible > sample.Count)
        {
            return verdict with { Agreement = Agreement.Worse, Reason = remark! };
        }

        if (verdict.Ours is not { Count: >= 2 } ours)
        {
            return verdict with { Reason = "too few runs for a test" };
        }

        // Of all that rounds to the printed figures, take what lies nearest to ours. Errors under 1e-8 are all alike.
        var gap = ours.Mean - row.Mean!.Value;
        gap = Math.CopySign(Math.Max(0, Math.Abs(gap) - row.Mean.Rounding - Negligible), gap);
        var deviation = row.Deviation is { } printed ? printed.Value + printed.Rounding : ours.StandardDeviation;
        var test = WelchTest.Of(
            gap,
            ours.StandardDeviation,
            ours.Count,
            0,
            deviation,
            Math.Max(2, row.Runs ?? ours.Count)
        );
        string?[] remarks =
        [
            remark,
            row.Deviation is null ? "no deviation is published, so ours stands in" : null,
            row.Runs is null ? "the published run count is taken as ours" : null,
        ];
        return verdict with
        {
            Agreement = gap < 0 != HigherIsBetter(row, sample.Cell) ? Agreement.Better : Agreement.Worse,
            P = test.P,
            Reason = string.Join("; ", remarks.OfType<string>()),
        };
    }

    private static bool HigherIsBetter(PublishedRow row, CellInfo cell) => cell.Maximize && !row.IsError;

    private static double InMeasureOf(PublishedRow row, CellInfo cell, double measure) =>
        row.IsError || cell.BestKnown is not { } best ? measure
        : cell.Maximize ? best - measure
        : best + measure;

    private static PrintedNumber? Beyond(PublishedRow row, PrintedNumber? figure, CellInfo problem) =>
        figure is not null
        && problem.BestKnown is not null
        && (row.IsError ? figure.Value : problem.ErrorOf(figure.Value)) + figure.Rounding < -Negligible
            ? figure
            : null;
}
