using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>
/// The one order of results, lower first: feasible before infeasible, those by their violation, and then by the score.
/// The score is the error, or the value where none is known, turned so that lower is better. It is never NaN.
/// </summary>
internal readonly record struct Standing(double Violation, double Score) : IComparable<Standing>
{
    /// <summary>A run that stops at its target might have gone on, so all that reach it tie.</summary>
    public static Standing Of(CellInfo cell, RunResult run) =>
        !double.IsFinite(run.Value) ? new(double.PositiveInfinity, double.PositiveInfinity)
        : cell.BestKnown is null ? new(run.Violation, cell.Maximize ? -run.Value : run.Value)
        : new(run.Violation, ReachesTarget(cell, run.Value) ? 0 : Measure(cell, run.Value));

    /// <summary>
    /// What the tables show of a value: its error, as 0 if that is within 1e-8 of 0, or the value itself if no best is
    /// known. A value that clearly beats the best known one keeps its negative error.
    /// </summary>
    public static double Measure(CellInfo cell, double value) =>
        cell.ErrorOf(value) is not { } error ? value
        : Math.Abs(error) < TraceRecorder.SolvedError ? 0
        : error;

    /// <summary>Whether a run ended feasible, with an error under 1e-8 or within the experiment's target.</summary>
    public static bool Succeeds(CellInfo cell, RunResult run) =>
        run.Feasible && (cell.ErrorOf(run.Value) < TraceRecorder.SolvedError || ReachesTarget(cell, run.Value));

    /// <summary>
    /// What ranks a cell: the share of infeasible runs, then the mean score of the feasible ones or, if none is, the
    /// mean violation.
    /// </summary>
    public static Standing Overall(IReadOnlyList<Standing> runs)
    {
        var scores = runs.Where(run => run.Violation == 0).Select(run => run.Score).ToList();
        var violations = runs.Select(run => run.Violation).Where(double.IsFinite);
        var mean = Summary.Of(scores.Count > 0 ? scores : violations).Mean;
        return new(1 - ((double)scores.Count / runs.Count), double.IsNaN(mean) ? double.PositiveInfinity : mean);
    }

    public int CompareTo(Standing other) =>
        Violation != other.Violation ? Violation.CompareTo(other.Violation) : Score.CompareTo(other.Score);

    // Compares values, as the run did when it stopped: their difference may round to the other side of the target.
    private static bool ReachesTarget(CellInfo cell, double value) =>
        cell.Maximize ? value >= cell.BestKnown - cell.TargetError : value <= cell.BestKnown + cell.TargetError;
}
