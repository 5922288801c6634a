namespace Swarm.Sdk;

/// <summary>An algorithm that can pause between generations, as every recipe can. Islands need that.</summary>
public abstract class GenerationalAlgorithm : Algorithm
{
    /// <summary>Whether its first generation is its whole search, so that it cannot pause after all.</summary>
    public virtual bool HasOneGeneration => false;

    /// <summary>Whether it has members of its own, and does not only take over those of others.</summary>
    public virtual bool HasMembers => true;

    /// <inheritdoc/>
    public sealed override void Search(RunContext run)
    {
        Start(run);
        while (true)
        {
            Generation(run);
        }
    }

    /// <summary>Fills the population, beginning with <see cref="RunContext.Inherited"/>.</summary>
    public abstract void Start(RunContext run);

    /// <summary>Does one generation, and calls <see cref="RunContext.EndGeneration"/>.</summary>
    public abstract void Generation(RunContext run);
}
