using Swarm.Hosting.Catalogues;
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
        (Name, Recipe, Given, Parameters) = (recipe.Name, recipe, recipe.Root, new Setting(recipe.Root.Location));

    public AlgorithmChoice(CatalogueEntry entry, Setting given) =>
        (Name, _class, Given, Parameters) = (entry.Name, entry, given, new Setting(given.Location));

    public string Name { get; }

    /// <summary>With all that it extends laid under it; null for an algorithm that is a class.</summary>
    public Recipe? Recipe { get; }

    /// <summary>The name, path or recipe as the user gave it.</summary>
    public Setting Given { get; init; }

    /// <summary>Overrides of the recipe's parameters, or the class's options.</summary>
    public Setting Parameters { get; init; }

    /// <summary>
    /// Whether it is the default solver as shipped. Tests check all its branches, which would take longer than a small
    /// search does.
    /// </summary>
    public bool IsTrusted { get; init; }

    /// <inheritdoc cref="RecipeFinder.Find"/>
    public static AlgorithmChoice Find(Setting given, Catalogue catalogue, Faults faults) =>
        new RecipeFinder(catalogue, faults).Find(given);

    /// <summary>Returns null if there were faults.</summary>
    public AlgorithmPlan? Bind(Catalogue catalogue, int dimension, long budget, Faults faults)
    {
        var (before, scope) = (
            faults.Count,
            new BindingScope
            {
                Dimension = dimension,
                Budget = budget,
                Restarts = 0,
                IsTrusted = IsTrusted,
            }
        );
        var blueprint = Bind(catalogue, scope, faults);
        return faults.Count == before ? new AlgorithmPlan(Name, blueprint) { Choice = this } : null;
    }

    public Blueprint Bind(Catalogue catalogue, BindingScope scope, Faults faults) =>
        Recipe is null
            ? new Binder(catalogue, scope, faults).BindComponent(_class!, Parameters)
            : RecipeBlueprint.Bind(Recipe, Parameters, catalogue, scope, faults);
}
