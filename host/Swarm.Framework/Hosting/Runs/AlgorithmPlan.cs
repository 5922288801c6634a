using Swarm.Hosting.Composition;
using Swarm.Hosting.Plugins;
using Swarm.Hosting.Recipes;
using Swarm.Text;

namespace Swarm.Hosting.Runs;

/// <summary>An algorithm that is checked and ready to run at one dimension and budget.</summary>
internal sealed class AlgorithmPlan(string name, Blueprint blueprint)
{
    public string Name { get; } = name;

    public Blueprint Blueprint { get; } = blueprint;

    /// <summary>The resolved recipe as JSON. Equal definitions with equal plugins give equal runs.</summary>
    public string Definition => field ??= Blueprint.ToJson()!.ToJsonString(Json.Compact);

    /// <summary>The plugins whose code it runs.</summary>
    public IEnumerable<Plugin> Plugins => Blueprint.Components().Select(component => component.Entry.Plugin).Distinct();

    /// <summary>What it was bound from; null for an algorithm that was put together in code.</summary>
    public AlgorithmChoice? Choice { get; init; }

    /// <summary>The built-in recipes that went into it, as they were written.</summary>
    public IEnumerable<Recipe> BuiltInRecipes =>
        Blueprint.Descendants().OfType<RecipeBlueprint>().SelectMany(recipe => recipe.BuiltInSources);
}
