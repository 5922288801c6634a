namespace Swarm.Sdk;

/// <summary>Chooses parents.</summary>
public abstract class Selection : Component
{
    /// <summary>
    /// Fills the span with members of the pool, judged by their points in a layer. One may come several times.
    /// </summary>
    public abstract void Choose(Group pool, Points layer, Span<int> chosen);
}
