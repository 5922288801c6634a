using System.Text.Json.Nodes;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Recipes;

/// <summary>A recipe with its parameters filled in for one dimension and budget.</summary>
internal sealed class RecipeBlueprint(
    OptionsBlueprint file,
    IReadOnlyDictionary<string, SharedBlueprint> shared,
    SourceLocation sizeLocation
) : Blueprint
{
    /// <summary>The limit on members × variables, at which one layer takes 1 GB.</summary>
    public const long MaxCoordinates = 1L << 27;

    private static readonly string[] Header =
    [
        "name",
        "description",
        "source",
        "notes",
        "requires",
        "parameters",
        "shared",
        "recipes",
    ];

    public override IEnumerable<Blueprint> Children => [file];

    /// <summary>The built-in recipes that it is, or extends, each as it was written.</summary>
    public IReadOnlyList<Recipe> BuiltInSources { get; private init; } = [];

    public bool HasStopRule => Option("stop") is not null;

    public static RecipeBlueprint Bind(
        Recipe recipe,
        Setting overrides,
        Catalogue catalogue,
        BindingScope scope,
        Faults faults
    )
    {
        var (root, owner) = (recipe.Root, $"the recipe '{recipe.Name}'");
        var parameters = Definitions(root, "parameters", faults);
        KeyChecker.Check(overrides, [.. parameters.Keys], owner, faults, "parameter");
        foreach (var (key, value) in overrides.Entries ?? [])
        {
            parameters[key.Text!] = value;
        }

        var memories = root["population"]?["memories"]?.AsList.Select(name => name.ToInline()) ?? [];
        var binder = new Binder(
            catalogue,
            scope with
            {
                Parameters = parameters,
                Shared = Definitions(root, "shared", faults),
                Layers = [.. scope.Layers, .. memories],
                Finder = (scope.Finder ?? new RecipeFinder(catalogue, faults)).Inside(recipe),
            },
            faults
        );
        var file = binder.BindOptions(root.Without("parameters", "shared", "recipes"), typeof(RecipeFile), owner);
        if (root["population"] is null)
        {
            CheckNeedsNoMembers(file, root, owner, faults);
        }

        if (root["steps"] is { AsList.Count: 0 } steps)
        {
            faults.Add(steps.Location, "A recipe needs at least one step.");
        }

        return new RecipeBlueprint(file, binder.Shared, (overrides["size"] ?? root["population"] ?? root).Location)
        {
            BuiltInSources = recipe.BuiltInSources,
        };
    }

    public override object Build(Composer composer)
    {
        composer.ConstraintHandler = Option("constraints")?.Value ?? composer.ConstraintHandler;
        var recipe = (RecipeFile)file.Build(composer);
        if (recipe.Constraints is null && composer.ConstraintHandler is { } inherited)
        {
            recipe = recipe with { Constraints = (ConstraintHandler)inherited.Build(composer)! };
        }

        CheckAllIsReached(recipe);
        var (size, memories) = (recipe.Population?.Size ?? 0, recipe.Population?.Memories ?? []);
        var stop = Option("stop")?.Value.Components().Select(part => part.Entry.Name).ToList();
        return (long)size * composer.Run.Space.Dimension <= MaxCoordinates
            ? new RecipeAlgorithm(
                recipe,
                [.. memories.Select(composer.Layer)],
                $"its stop rule holds ({string.Join(", ", stop ?? [])})"
            )
            : throw new InputException(
                sizeLocation,
                $"{size} members of {composer.Run.Space.Dimension} variables pass the limit of "
                    + $"{MaxCoordinates} coordinates."
            );
    }

    public override JsonNode ToJson()
    {
        var json = file.ToJson();
        Array.ForEach(Header, key => json.Remove(key));
        if (shared.Count > 0)
        {
            json.Insert(
                0,
                "shared",
                new JsonObject(shared.Select(entry => KeyValuePair.Create(entry.Key, entry.Value.Inner.ToJson())))
            );
        }

        return json;
    }

    private BoundOption? Option(string name) => file.Options.FirstOrDefault(option => option.Option.Name == name);

    private void CheckAllIsReached(RecipeFile recipe)
    {
        Step[] steps = [.. recipe.Start, .. recipe.Steps];
        var hasRuleByGenerations = recipe.Stop is { HoldsAnyTime: false };
        for (var k = 0; k < steps.Length - (hasRuleByGenerations ? 0 : 1); k++)
        {
            if (!steps[k].TakesRest)
            {
                continue;
            }

            var written = new[] { Option("start"), Option("steps") }.SelectMany(list => list?.Value.Children ?? []);
            var step = written.ElementAt(k).Components().First();
            var (cause, remedy) = ($"'{step.Entry.Name}' takes all the rest of the run", "Limit that step");
            throw k < steps.Length - 1
                ? new InputException(
                    step.Location,
                    $"{cause}, so the steps after it never run. {remedy}, as by a 'budget'."
                )
                : new InputException(
                    Option("stop")!.Location,
                    $"This is asked after each generation, but {cause}. {remedy}, or use a condition on evaluations, "
                        + "such as 'no-improvement'."
                );
        }
    }

    // Without a population there are no members until some inner algorithm has run.
    private static void CheckNeedsNoMembers(Blueprint file, Setting root, string owner, Faults faults)
    {
        var first = file.Descendants()
            .FirstOrDefault(part =>
                part is InnerBlueprint
                || (
                    part is ComponentBlueprint { Entry.Role: var role }
                    && (
                        role.Contract == typeof(Variation)
                        || role.Contract == typeof(LocalSearch)
                        || role.Contract == typeof(Split)
                    )
                )
            );
        if (first is not InnerBlueprint && !file.Descendants().Contains(Faulty))
        {
            faults.Add(
                root.Location,
                $"'population' is missing from {owner}. Only a recipe that begins by running another algorithm "
                    + "needs none."
            );
        }
    }

    // A definition that nothing uses is refused, since setting or sweeping it would silently change nothing.
    private static Dictionary<string, Setting> Definitions(Setting root, string section, Faults faults)
    {
        var definitions = new Dictionary<string, Setting>(StringComparer.OrdinalIgnoreCase);
        if (root[section] is not { IsEmpty: false } mapping)
        {
            return definitions;
        }

        KeyChecker.Check(mapping, [.. mapping.Entries?.Select(entry => entry.Key.Text!) ?? []], $"'{section}'", faults);
        var unused = new Recipe("", root).Unused(section);
        foreach (var (key, value) in mapping.Entries ?? [])
        {
            definitions[key.Text!] = value;
            if (unused.Contains(key.Text!))
            {
                faults.Add(
                    key.Location,
                    $"'{key.Text}' is never used. Write ${key.Text} where it belongs, or remove it."
                        + Spelling.Suggest(key.Text!, mapping.Entries!.Select(entry => entry.Key.Text!).Except(unused))
                );
            }
        }

        return definitions;
    }
}
