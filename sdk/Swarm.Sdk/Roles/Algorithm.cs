namespace Swarm.Sdk;

/// <summary>A whole search. Most are recipes; write a class only for a method that fits none.</summary>
public abstract class Algorithm : Component
{
    /// <summary>
    /// Evaluates points until the run ends it. The run keeps the best point, so there is nothing to return.
    /// </summary>
    public abstract void Search(RunContext run);

    /// <summary>Whether it can search a problem with this many objectives. By default it takes one.</summary>
    public virtual bool Handles(int objectives) => objectives == 1;
}
