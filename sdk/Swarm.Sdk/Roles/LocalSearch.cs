namespace Swarm.Sdk;

/// <summary>Polishes one point within a budget. Start one through <see cref="RunContext.Polish"/>.</summary>
public abstract class LocalSearch : Component
{
    /// <summary>
    /// Evaluates points near the start until it converges, or the run ends it when <see cref="RunContext.Remaining"/>
    /// is 0. The run keeps the best of them, so there is nothing to return.
    /// </summary>
    /// <param name="run">The run.</param>
    /// <param name="start">One evaluated point, which the search may overwrite.</param>
    public abstract void Improve(RunContext run, Points start);
}
