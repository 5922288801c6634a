using MathNet.Numerics.Distributions;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Studies.Reproduction.Verdicts;

/// <summary>The verdict on one published row. <see cref="Ours"/> is in the row's own measure.</summary>
internal sealed record RowVerdict(PublishedRow Row, Agreement Agreement, Obstacle Obstacle)
{
    /// <summary>The cell that ran, or else any of the row's problem.</summary>
    public CellInfo? Cell { get; init; }

    /// <summary>The paper's budget for the row.</summary>
    public long Budget { get; init; }

    public Summary? Ours { get; init; }

    /// <summary>How many of our runs are infeasible, and so not in <see cref="Ours"/>.</summary>
    public int Infeasible { get; init; }

    /// <summary>After Holm's correction; NaN if there was no test.</summary>
    public double P { get; init; } = double.NaN;

    /// <summary>Whether the gap between the means is shown to lie within the margin.</summary>
    public bool IsClose { get; init; }

    /// <summary>A published figure that lies beyond the best that is known.</summary>
    public PrintedNumber? Impossible { get; init; }

    /// <summary>
    /// Whether the study has no algorithm of the row's name, as against one that was not run on this problem.
    /// </summary>
    public bool PublishedOnly { get; init; }

    /// <summary>The rows that are corrected together: one algorithm on one suite at one dimension.</summary>
    public (string Algorithm, string Suite) Family { get; init; }
}

/// <summary>
/// Sets our runs beside published rows. Welch's test at 5% with Holm's correction looks for a difference, and two
/// one-sided tests (Schuirmann, 1987) for closeness. Both allow for printed rounding.
/// </summary>
internal static class RowJudge
{
    /// <summary>Fewer runs tell too little of their own spread for either test.</summary>
    public const int FewestRuns = 5;

    private const double Negligible = TraceRecorder.SolvedError;

    public static IReadOnlyList<RowVerdict> Judge(
        IReadOnlyList<PublishedRow> rows,
        Comparison analysis,
        Protocol protocol
    )
    {
        var samples = analysis.Samples.ToDictionary(sample => sample.Cell.Key);
        var problems = analysis.Problems.ToDictionary(
            problem => (problem.Cell.Key.Problem, problem.Cell.Key.Dimension),
            problem => problem.Cell
        );
        var algorithms = protocol.Keys.Select(key => key.Algorithm).Concat(analysis.Algorithms).ToHashSet();
        var verdicts = rows.Select(row =>
                Judge(
                    new RowVerdict(row, Agreement.CannotCompare, Obstacle.None)
                    {
                        Cell = problems.GetValueOrDefault((row.Problem, row.Dimension)),
                        PublishedOnly = !algorithms.Contains(row.Algorithm),
                    },
                    samples.GetValueOrDefault(row.Key),
                    protocol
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
                var withoutDifference = verdicts[k].IsClose ? Agreement.Agrees : Agreement.Undecided;
                verdicts[k] = verdicts[k] with
                {
                    Family = family.Key,
                    P = p,
                    Agreement = p >= Significance.Level ? withoutDifference : verdicts[k].Agreement,
                };
            }
        }

        return verdicts;
    }

    private static string SuiteOf(string problem) => problem.Split('/')[0];

    private static RowVerdict Judge(RowVerdict verdict, Sample? sample, Protocol protocol)
    {
        var (row, cell) = (verdict.Row, sample?.Cell ?? verdict.Cell);
        verdict = verdict with
        {
            Cell = cell,
            Ours = sample is { Measures.Count: > 0 }
                ? Summary.Of(
                    sample.Measures.Select(measure => InMeasureOf(row, sample.Cell, measure)),
                    HigherIsBetter(row, sample.Cell)
                )
                : null,
            Budget = row.Budget ?? (sample is null ? 0 : protocol.BudgetOf(row.Key)),
            Infeasible = sample is null ? 0 : sample.Count - sample.Measures.Count,
            Impossible = cell is null ? null : Beyond(row, row.Mean, cell) ?? Beyond(row, row.Best, cell),
        };
        var obstacle =
            verdict.Impossible is not null ? Obstacle.Impossible
            : verdict.PublishedOnly ? Obstacle.PublishedOnly
            : sample is not { Count: > 0 } ? Obstacle.NotRun
            : row.IsSuspect ? Obstacle.Suspect
            : row.Mean is null ? Obstacle.NothingPublished
            : protocol.Check(sample.Cell, row.Budget) is var breach and not Obstacle.None ? breach
            : row.IsError && sample.Cell.BestKnown is null ? Obstacle.NoBestKnown
            : sample.Count < FewestRuns ? Obstacle.TooFewRuns
            : Obstacle.None;
        return obstacle != Obstacle.None ? verdict with { Obstacle = obstacle }
            : 2 * verdict.Infeasible > sample!.Count ? verdict with { Agreement = Agreement.Worse }
            : verdict.Ours!.Count < FewestRuns ? verdict with { Obstacle = Obstacle.TooFewRuns }
            : Test(verdict, verdict.Ours, sample.Cell);
    }

    private static RowVerdict Test(RowVerdict verdict, Summary ours, CellInfo cell)
    {
        // Of all that rounds to the printed figures, take what lies nearest to ours. Errors under 1e-8 are all alike.
        var row = verdict.Row;
        var gap = ours.Mean - row.Mean!.Value;
        gap = Math.CopySign(Math.Max(0, Math.Abs(gap) - row.Mean.Rounding - Negligible), gap);
        var deviation = row.Deviation is { } printed ? printed.Value + printed.Rounding : ours.StandardDeviation;
        var runs = Math.Max(2, row.Runs ?? ours.Count);
        var test = WelchTest.Of(gap, ours.StandardDeviation, ours.Count, 0, deviation, runs);

        var error = double.Hypot(ours.StandardDeviation / Math.Sqrt(ours.Count), deviation / Math.Sqrt(runs));
        var doubt = double.IsNaN(test.DegreesOfFreedom)
            ? error
            : error * StudentT.InvCDF(0, 1, test.DegreesOfFreedom, 1 - Significance.Level);
        return verdict with
        {
            Agreement =
                double.IsNaN(test.P) ? Agreement.Undecided
                : gap < 0 != HigherIsBetter(row, cell) ? Agreement.Better
                : Agreement.Worse,
            P = test.P,
            IsClose = Math.Abs(gap) + doubt <= Margin(row, cell, deviation),
        };
    }

    /// <summary>
    /// How near two means must lie: one deviation of the published runs, or a tenth of the published error if that is
    /// more. Where our deviation stands in, it counts only up to half that error, or a wild run would earn agreement.
    /// </summary>
    private static double Margin(PublishedRow row, CellInfo cell, double deviation)
    {
        var error = row.IsError ? row.Mean!.Value : cell.ErrorOf(row.Mean!.Value);
        var spread = row.Deviation is null ? Math.Min(deviation, Math.Abs(error ?? row.Mean.Value) / 2) : deviation;
        return Math.Max(spread, Math.Abs(error ?? 0) / 10) + row.Mean.Rounding + Negligible;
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
