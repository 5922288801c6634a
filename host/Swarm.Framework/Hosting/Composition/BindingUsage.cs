using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Composition;

/// <summary>What binding an algorithm turned out to depend on.</summary>
internal sealed class BindingUsage
{
    public bool Budget { get; set; }

    public bool Restarts { get; set; }

    public List<Recipe> BuiltInRecipes { get; init; } = [];
}
