using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>Walks forward through a run's trace.</summary>
internal sealed class TraceCursor(CellInfo cell, RunResult run)
{
    /// <summary>An imported run may not say when it ended.</summary>
    private readonly long _end = run.Evaluations > 0 ? run.Evaluations : cell.Budget;
    private readonly CellInfo _cell = cell.For(run);
    private int _next;
    private double _best = double.NaN;

    /// <summary>
    /// The <see cref="Standing.Measure"/> of the best feasible value after so many evaluations, or NaN if there was
    /// none. A run that has ended keeps its result.
    /// </summary>
    public double MeasureAt(long evaluations) => Standing.Measure(_cell, BestAt(evaluations));

    private double BestAt(long evaluations)
    {
        if (evaluations >= Math.Min(_end, _cell.Budget))
        {
            return run.Feasible ? run.Value : double.NaN;
        }

        for (; _next < run.Trace.Count && run.Trace[_next] is var point && point.Evaluations <= evaluations; _next++)
        {
            _best = point.Violation == 0 ? point.Value : double.NaN;
        }

        return _best;
    }
}
