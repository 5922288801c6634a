namespace Swarm.Sdk;

/// <summary>
/// Decides which of two evaluated points is better, by giving each a <see cref="Fitness"/>. Stored points are scored
/// afresh at every comparison. It is not consulted on an unconstrained problem, nor about a failed evaluation, which
/// always ranks last.
/// </summary>
public abstract class ConstraintHandler : Component
{
    /// <summary>The fitness of one point. It may change only in <see cref="Refit"/>.</summary>
    public abstract Fitness Score(Points points, int index);

    /// <summary>Adapts to newly evaluated points: first the initial population, then every batch.</summary>
    public virtual void Refit(Points points, ReadOnlySpan<int> evaluated) { }
}
