using Swarm.Analysis.Statistics;
using Swarm.Framework;
using Swarm.Results;

namespace Swarm.Experiments.Importing;

/// <summary>A run as another program's file gives it. It has a value, an error or both.</summary>
internal sealed record ImportedRun(RunKey Key, SourceLocation Location)
{
    public double? Value { get; init; }

    public double? Error { get; init; }

    /// <summary>Null if the file does not say.</summary>
    public bool? Maximize { get; init; }

    public double Violation { get; init; }

    /// <summary>0 if it is not known.</summary>
    public long Evaluations { get; init; }

    public long? Budget { get; init; }

    public double Seconds { get; init; }

    /// <summary>Its error after some counts of evaluations.</summary>
    public IReadOnlyList<(long Evaluations, double Error)> Course { get; init; } = [];

    /// <summary>Whether its value gives another error than it states, by more than their rounding.</summary>
    public bool Contradicts(CellInfo problem) =>
        (Value, Error) is ({ } value, { } error)
        && problem.ErrorOf(value) is { } implied
        && Math.Abs(implied - error)
            > RoundingOf(value)
                + RoundingOf(error)
                + (Rounding.Tolerance * Rounding.SizeOf(problem, error))
                + TraceRecorder.SolvedError;

    /// <summary>As the store keeps it. The cell has a best known value unless the run has a value.</summary>
    public RunResult ResultIn(CellInfo cell)
    {
        // Printed to a few digits, an error says more than the value beside it.
        var isExact = Value is { } value && (Error is null || cell.BestKnown is null || cell.ErrorOf(value) == Error);
        return new RunResult
        {
            Stop = StopReason.Finished,
            Evaluations = Evaluations,
            Value = isExact ? Value!.Value : cell.ValueOf(Error!.Value),
            Violation = Violation,
            Seconds = Seconds,
            Trace = [.. Course.Select(point => new TracePoint(point.Evaluations, cell.ValueOf(point.Error), 0))],
        };
    }

    // Tables drop trailing zeros: 2300 may be 2.30e+03, and 0 may be 0.00.
    private static double RoundingOf(double number)
    {
        if (number == 0)
        {
            return 0.005;
        }

        var (digits, unit) = Rounding.DigitsOf(number);
        return Math.Min(
                unit,
                Math.Max(
                    1,
                    unit
                        / (
                            digits == 1 ? 100
                            : digits == 2 ? 10
                            : 1
                        )
                )
            ) / 2;
    }
}
