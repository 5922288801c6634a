namespace Swarm.Sdk;

/// <summary>The vector that a member looks at: a best point, a mean, a random donor.</summary>
public abstract class Guide : Component
{
    /// <summary>
    /// Does what serves all members, such as ranking or averaging. Call it once per batch, before <see cref="Pick"/>.
    /// </summary>
    public virtual void Prepare(Batch batch) { }

    /// <summary>The vector for one member. It is read-only, and valid until this guide picks again.</summary>
    public abstract Row Pick(Batch batch, int member);
}
