using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>Walks forward through a run's trace.</summary>
internal sealed class TraceCursor(RunResult run)
{
    private int _next;
    private double _best = double.NaN;

    /// <summary>
    /// The best feasible value after so many evaluations, or NaN if there was none. A run that has ended keeps its
    /// result.
    /// </summary>
    public double BestAt(long evaluations)
    {
        if (evaluations >= run.Evaluations)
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
