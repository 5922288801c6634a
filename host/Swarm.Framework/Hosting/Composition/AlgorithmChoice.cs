using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;

namespace Swarm.Hosting.Composition;

/// <summary>
/// The algorithm that the user named, with their parameters, before a problem gives D and the budget.
/// </summary>
internal sealed record AlgorithmChoice
{
    private readonly CatalogueEntry? _class;

    public AlgorithmChoice(Recipe recipe) =>
        (Name, Recipe, Parameters) = (recipe.Name, recipe, new Setting(recipe.Root.Location));

    private AlgorithmChoice(CatalogueEntry entry, SourceLocation location) =>
        (Name, _class, Parameters) = (entry.Name, entry, new Setting(location));

    public string Name { get; }

    /// <summary>Null for an algorithm that is a class.</summary>
    public Recipe? Recipe { get; }

    /// <summary>Overrides of the recipe's parameters, or the class's options.</summary>
    public Setting Parameters { get; init; }

    /// <summary>Finds an algorithm by its name, or by the path of its recipe.</summary>
    /// <exception cref="InputException">There is none such, or its file cannot be read.</exception>
    public static AlgorithmChoice Find(Setting nameOrPath, Catalogue catalogue, Faults faults)
    {
        var name =
            nameOrPath.Text
            ?? throw new InputException(
                $"Expected an algorithm's name or a recipe's path, but found {nameOrPath.Kind}."
            );
        if (Settings.NamesFile(name))
        {
            return new AlgorithmChoice(Recipe.Read(Settings.PathOf(nameOrPath), faults));
        }

        // The catalogue read the file leniently; this reading reports all its faults.
        var entry = catalogue.Find(Role.Algorithm, name);
        return entry.Recipe is { } recipe
            ? new AlgorithmChoice(Recipe.Read(recipe.Path, faults))
            : new AlgorithmChoice(entry, nameOrPath.Location);
    }

    /// <summary>Returns null if there were faults.</summary>
    public AlgorithmPlan? Bind(Catalogue catalogue, int dimension, long budget, Faults faults)
    {
        var (before, scope) = (faults.Count, new BindingScope { Dimension = dimension, Budget = budget });
        Blueprint blueprint = Recipe is null
            ? new Binder(catalogue, scope, faults).BindComponent(_class!, Parameters)
            : RecipeBlueprint.Bind(Recipe, Parameters, catalogue, scope, faults);
        return faults.Count == before ? new AlgorithmPlan(Name, blueprint) : null;
    }
}
