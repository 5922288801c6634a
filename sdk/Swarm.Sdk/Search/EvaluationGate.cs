namespace Swarm.Sdk;

/// <summary>The run's side of the gate through which every evaluation passes. The host implements it.</summary>
internal abstract class EvaluationGate(long budget)
{
    public long Budget { get; } = budget;

    public long Spent { get; protected set; }

    /// <summary>
    /// Evaluates points that fit the budget. Throws <see cref="SearchEndedException"/> when the run is over.
    /// </summary>
    public abstract void Evaluate(Points points, ReadOnlySpan<int> indices);

    /// <summary>Notices cancellation, and a search that goes round without evaluating.</summary>
    public abstract void EndGeneration();
}

/// <summary>Unwinds a search whose budget is spent, so that no component has to check.</summary>
internal sealed class SearchEndedException(bool wholeRun)
    : Exception("The search has ended. Components must let this exception pass.")
{
    /// <summary>False if only a local search's own allowance is spent.</summary>
    public bool WholeRun { get; } = wholeRun;
}
