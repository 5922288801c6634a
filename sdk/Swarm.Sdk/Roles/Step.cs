namespace Swarm.Sdk;

/// <summary>One part of a generation.</summary>
public abstract class Step : Component
{
    /// <summary>Whether one call takes all the rest of the run, so that nothing can follow it.</summary>
    public virtual bool TakesRest => false;

    /// <summary>Works on the members of a group. It may read the others, but changes only these.</summary>
    public abstract void Apply(Group group);
}
