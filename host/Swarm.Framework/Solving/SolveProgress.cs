namespace Swarm.Framework;

/// <summary>How far a search is.</summary>
public sealed record SolveProgress
{
    internal SolveProgress(long evaluations, double value, double violation) =>
        (Evaluations, Value, Violation) = (evaluations, value, violation);

    /// <summary>The evaluations so far.</summary>
    public long Evaluations { get; }

    /// <summary>The value of the best point so far; NaN until an evaluation has succeeded.</summary>
    public double Value { get; }

    /// <summary>That point's violation, which is 0 if it is feasible.</summary>
    public double Violation { get; }
}
