namespace Swarm.Sdk;

/// <summary>
/// Takes notes on a run. It only reads: it neither draws random numbers nor evaluates, so it changes no result.
/// </summary>
public abstract class Observer : Component
{
    /// <summary>
    /// Called at the end of a generation, at most about a hundred times in a run, spread over its budget.
    /// </summary>
    /// <param name="run">The run, or the inner run whose generation has ended.</param>
    /// <param name="notes">Where the notes go.</param>
    public abstract void Observe(RunContext run, Notes notes);
}

/// <summary>The notes on one run. The host implements it, and keeps no more than a limit.</summary>
public abstract class Notes
{
    /// <summary>The controls of the observed run, each under the name of its place in the recipe.</summary>
    public abstract IReadOnlyList<KeyValuePair<string, Control>> Controls { get; }

    /// <summary>The label of the step that found the best point so far.</summary>
    public abstract string FinderOfBest { get; }

    /// <summary>Adds one or more numbers to a series, at the run's present count of evaluations.</summary>
    public abstract void Add(string series, params ReadOnlySpan<double> values);
}
