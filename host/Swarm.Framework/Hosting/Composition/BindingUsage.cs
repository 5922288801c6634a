namespace Swarm.Hosting.Composition;

/// <summary>What binding an algorithm turned out to depend on.</summary>
internal sealed class BindingUsage
{
    public bool Budget { get; set; }

    public bool Restarts { get; set; }
}
