namespace Swarm.Sdk;

/// <summary>Decides who makes up the next generation.</summary>
public abstract class Survival : Component
{
    /// <summary>
    /// Adds those who stay to the survivors, judged by their positions: usually as many as there are parents, and none
    /// twice.
    /// </summary>
    public abstract void Choose(Group parents, Group offspring, Group survivors);
}
