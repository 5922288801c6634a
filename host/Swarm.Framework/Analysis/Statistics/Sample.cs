using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>How a run ended, without its point and trace.</summary>
internal readonly record struct FinalResult(
    int Run,
    ulong Seed,
    long Evaluations,
    double Value,
    double? Error,
    double Violation,
    double Seconds
)
{
    public static FinalResult Of(CellInfo cell, RunRecord record)
    {
        var run = record.Result!;
        return new(
            record.Key.Run,
            record.Seed,
            run.Evaluations,
            run.Value,
            cell.For(run).ErrorOf(run.Value),
            run.Violation,
            run.Seconds
        );
    }
}

/// <summary>
/// What the statistics need of one cell's runs. A run that threw is in <see cref="Failures"/> and counts nowhere else.
/// </summary>
internal sealed record Sample
{
    public Sample(CellInfo cell, IReadOnlyList<RunRecord> records, int planned)
    {
        var runs = records.Select(record => record.Result).OfType<RunResult>().ToList();
        var feasible = runs.FindAll(run => run.Feasible && double.IsFinite(run.Value));
        var ended = records.Select(record => record.Key.Run).ToHashSet();
        Cell = cell;
        Runs = [.. records.Where(record => record.Result is not null).Select(record => FinalResult.Of(cell, record))];
        Failures = [.. records.Where(record => record.Result is null)];
        Missing = cell.IsImported ? [] : [.. Enumerable.Range(1, planned).Where(run => !ended.Contains(run))];
        Standings = [.. runs.Select(run => Standing.Of(cell.For(run), run))];
        SolvedAt = [.. runs.Select(run => FirstSolved(cell, run))];
        Measures = [.. feasible.Select(run => Standing.Measure(cell.For(run), run.Value))];
        Summary = Summary.Of(Measures, higherIsBetter: cell is { Maximize: true, BestKnown: null });
        Successes = runs.Count(run => Standing.Succeeds(cell.For(run), run));
        WithoutValue = runs.Count(run => !double.IsFinite(run.Value));
        MeanEvaluations = runs.Sum(run => (double)run.Evaluations) / runs.Count;
        HasTraces = !cell.IsImported || runs.Exists(run => run.Trace.Count > 0);
        WithoutTrace = feasible.Count(run => run.Trace.Count == 0);
        HasInstances = runs.Exists(run => cell.For(run).BestKnown != cell.BestKnown);
        Seconds = runs.Sum(run => run.Seconds);
        Overall = Standing.Overall(Standings);
    }

    public CellInfo Cell { get; init; }

    /// <summary>The runs with a result, in order.</summary>
    public IReadOnlyList<FinalResult> Runs { get; }

    public IReadOnlyList<RunRecord> Failures { get; }

    /// <summary>The numbers of the planned runs that have not ended.</summary>
    public IReadOnlyList<int> Missing { get; }

    /// <summary>One for each of the <see cref="Runs"/>. Those that tie on the problem are equal.</summary>
    public IReadOnlyList<Standing> Standings { get; init; }

    /// <summary>For each of the same runs, the evaluation at which its error fell under 1e-8, or +∞.</summary>
    public IReadOnlyList<double> SolvedAt { get; }

    /// <summary>The <see cref="Standing.Measure"/> of each feasible run.</summary>
    public IReadOnlyList<double> Measures { get; }

    /// <summary>Of the <see cref="Measures"/>: an infeasible run's value would flatter the algorithm.</summary>
    public Summary Summary { get; }

    /// <summary>What ranks the cell: see <see cref="Standing.Overall"/>.</summary>
    public Standing Overall { get; init; }

    public int Successes { get; }

    /// <summary>The runs in which every evaluation gave NaN or an infinity.</summary>
    public int WithoutValue { get; }

    public double MeanEvaluations { get; }

    /// <summary>Of imported runs, often only the end is known.</summary>
    public bool HasTraces { get; }

    /// <summary>The feasible runs of which only the end is known.</summary>
    public int WithoutTrace { get; }

    /// <summary>Whether its runs have best known values of their own.</summary>
    public bool HasInstances { get; }

    /// <summary>The time of all runs together.</summary>
    public double Seconds { get; }

    public int Count => Standings.Count;

    public double FeasibleRate => (double)Measures.Count / Count;

    /// <summary>NaN if the problem has no best known value.</summary>
    public double SuccessRate => Cell.BestKnown is null ? double.NaN : (double)Successes / Count;

    public static double FirstSolved(CellInfo cell, RunResult run)
    {
        cell = cell.For(run);
        if (!run.Feasible || !(cell.ErrorOf(run.Value) < TraceRecorder.SolvedError))
        {
            return double.PositiveInfinity;
        }

        foreach (var point in run.Trace)
        {
            if (point.Violation == 0 && cell.ErrorOf(point.Value) < TraceRecorder.SolvedError)
            {
                return point.Evaluations;
            }
        }

        return run.Evaluations > 0 ? run.Evaluations : cell.Budget;
    }
}
