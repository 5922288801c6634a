namespace Swarm.Sdk;

/// <summary>Makes the next candidates. Several chain: each finds the candidates as the one before left them.</summary>
public abstract class Variation : Component
{
    /// <summary>
    /// Changes <see cref="Batch.Candidates"/> for each of <see cref="Batch.Members"/>, and for no one else.
    /// </summary>
    public abstract void Apply(Batch batch);
}
