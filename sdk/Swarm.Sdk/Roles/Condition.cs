namespace Swarm.Sdk;

/// <summary>Decides whether some steps run now.</summary>
public abstract class Condition : Component
{
    /// <summary>Its answer for the whole run, if the problem alone decides that.</summary>
    public virtual bool? Foregone => null;

    /// <summary>
    /// Whether it looks only at the run's evaluations and its best point. As a stop rule it is then also asked after
    /// each batch of an inner algorithm, while the run's own members and generations stand still.
    /// </summary>
    public virtual bool HoldsAnyTime => false;

    /// <summary>Whether the steps should run on this group.</summary>
    public abstract bool Holds(Group group);

    /// <summary>Told, after the steps ran, whether they improved the group's best personal best.</summary>
    public virtual void Learn(bool improved) { }
}
