using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Plugins;

namespace Swarm.Hosting.Recipes;

/// <summary>
/// Finds the algorithm that a name, a path or a recipe written in place stands for, and resolves <c>extends</c>.
/// </summary>
internal sealed record RecipeFinder(Catalogue Catalogue, Faults Faults)
{
    private const int MaxDepth = 16;

    /// <summary>The recipes under <c>recipes</c> of those around this place.</summary>
    public Setting? Locals { get; init; }

    /// <summary>The recipes that run or extend this one, outermost first.</summary>
    public IReadOnlyList<Recipe> Chain { get; init; } = [];

    /// <exception cref="InputException">
    /// There is none such, its file cannot be read, or it is part of itself.
    /// </exception>
    public AlgorithmChoice Find(Setting given)
    {
        if (Recipe.IsInline(given))
        {
            return Resolve(new Recipe(given.Location.File, Named(given, Chain.Count > 0 ? "inner" : "recipe")), given);
        }

        var name =
            given.Text
            ?? throw new InputException(
                given.Location,
                $"Expected an algorithm's name or a recipe's path, but found {given.Kind}."
            );
        if (Locals?[name] is { } local)
        {
            return Resolve(Recipe.Of(local.Location.File, local.Entries is null ? local : Named(local, name)), given);
        }

        if (Settings.NamesFile(name))
        {
            return Resolve(Recipe.Read(Settings.PathOf(given), Faults), given);
        }

        var entry = Placed(given, () => Catalogue.Find(Role.Algorithm, name, Catalogue.AuthorOf(given.Location.File)));
        return entry.Recipe is { } listed
            ? Resolve(entry.Plugin.Origin == PluginFinder.Application ? listed : Read(entry, listed), given)
            : new AlgorithmChoice(entry, given);
    }

    /// <summary>The finder for names that stand inside a recipe.</summary>
    public RecipeFinder Inside(Recipe recipe) =>
        this with
        {
            Chain = [.. Chain, recipe],
            Locals = recipe.Root["recipes"] is { Entries: not null } own ? Extension.Merge(Locals, own) : Locals,
        };

    private static T Placed<T>(Setting given, Func<T> find)
    {
        var faults = new Faults();
        var found = faults.Try(given.Location, find);
        faults.ThrowIfAny();
        return found!;
    }

    private static Setting Named(Setting root, string name) =>
        root["name"] is null ? root.With("name", new Setting(root.Location) { Text = name }) : root;

    private static bool IsSame(Recipe a, Recipe b) =>
        a.Name == b.Name
        && a.Root.Location with
        {
            File = Path.GetFullPath(a.Path),
        } == b.Root.Location with { File = Path.GetFullPath(b.Path) }
        && a.Root.Location.Line > 0;

    // The catalogue read the file leniently, so one that is not ours is read again to report all its faults.
    private Recipe Read(CatalogueEntry entry, Recipe listed)
    {
        if (entry.Plugin.Origin != PluginFinder.BuiltIn)
        {
            return Recipe.Read(listed.Path, Faults);
        }

        var recipe = Catalogue.EarlierRecipes.GetValueOrDefault(entry.Name) is { } earlier
            ? new Recipe(listed.Path, earlier.PlacedIn(listed.Path))
            : listed;
        return new Recipe(listed.Path, recipe.Root) { BuiltInSources = [recipe] };
    }

    private AlgorithmChoice Resolve(Recipe recipe, Setting given)
    {
        if (Chain.Count >= MaxDepth || Chain.Any(outer => IsSame(outer, recipe)))
        {
            var cycle = string.Join(
                " → ",
                Chain
                    .SkipWhile(outer => Chain.Count < MaxDepth && !IsSame(outer, recipe))
                    .Append(recipe)
                    .Select(link => link.Name)
            );
            throw new InputException(
                given.Location,
                $"These recipes extend or run each other in a cycle, or more than {MaxDepth} deep: {cycle}."
            );
        }

        Requirement.Check(recipe, Catalogue.Plugins);
        if (recipe.Root["extends"] is not { } extends)
        {
            return recipe.Root["changes"] is { } changes
                ? throw new InputException(
                    changes.Location,
                    "'changes' alters the steps of another recipe, so it needs 'extends'."
                )
                : new AlgorithmChoice(recipe) { Given = given };
        }

        var found = Inside(recipe).Find(extends);
        var parent =
            found.Recipe
            ?? throw new InputException(
                extends.Location,
                $"'{found.Name}' is a class, so it has no steps to extend. Use it in a 'run' step."
            );
        var whole = new Recipe(recipe.Path, Extension.Apply(parent, recipe))
        {
            BuiltInSources = [.. recipe.BuiltInSources, .. parent.BuiltInSources],
        };
        return new AlgorithmChoice(whole) { Given = given };
    }
}
