namespace Swarm.Sdk;

/// <summary>A problem that is evaluated one point at a time.</summary>
public abstract class PointProblem : Problem
{
    /// <inheritdoc/>
    public sealed override void Evaluate(ProblemBatch batch)
    {
        for (var i = 0; i < batch.Count; i++)
        {
            batch.Cancellation.ThrowIfCancellationRequested();
            batch.Values[i] = Evaluate(batch.Points[i].Values, batch.Details(i));
        }
    }

    /// <summary>
    /// Returns the value at x, and writes the inequalities, the equalities, and then any further objectives.
    /// </summary>
    protected abstract double Evaluate(ReadOnlySpan<double> x, Span<double> constraints);
}
