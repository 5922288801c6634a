using Swarm.Framework;
using Swarm.Results;

namespace Swarm.Experiments.Importing;

/// <summary>A run as another program's file gives it. It has a value, an error or both.</summary>
internal sealed record ImportedRun(RunKey Key, SourceLocation Location)
{
    public double? Value { get; init; }

    public double? Error { get; init; }

    public double Violation { get; init; }

    /// <summary>0 if it is not known.</summary>
    public long Evaluations { get; init; }

    public long? Budget { get; init; }

    public double Seconds { get; init; }

    /// <summary>Its error after some counts of evaluations.</summary>
    public IReadOnlyList<(long Evaluations, double Error)> Course { get; init; } = [];

    /// <summary>As the store keeps it. The cell has a best known value unless the run has a value.</summary>
    public RunResult ResultIn(CellInfo cell)
    {
        double ValueOf(double error) => cell.BestKnown!.Value + (cell.Maximize ? -error : error);

        // Printed to a few digits, an error says more than the value beside it.
        var isExact = Value is { } value && (Error is null || cell.BestKnown is null || cell.ErrorOf(value) == Error);
        return new RunResult
        {
            Stop = StopReason.Finished,
            Evaluations = Evaluations,
            Value = isExact ? Value!.Value : ValueOf(Error!.Value),
            Violation = Violation,
            Seconds = Seconds,
            Trace = [.. Course.Select(point => new TracePoint(point.Evaluations, ValueOf(point.Error), 0))],
        };
    }
}
