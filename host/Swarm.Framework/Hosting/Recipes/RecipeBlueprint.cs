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

    private static readonly string[] Header = ["name", "description", "source", "notes", "parameters", "shared"];

    public override IEnumerable<Blueprint> Children => [file];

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
            },
            faults
        );
        var file = binder.BindOptions(root, typeof(RecipeFile), owner);
        if (root["steps"] is { AsList.Count: 0 } steps)
        {
            faults.Add(steps.Location, "A recipe needs at least one step.");
        }

        return new RecipeBlueprint(file, binder.Shared, (overrides["size"] ?? root["population"] ?? root).Location);
    }

    public override object Build(Composer composer)
    {
        var recipe = (RecipeFile)file.Build(composer);
        return (long)recipe.Population.Size * composer.Run.Space.Dimension <= MaxCoordinates
            ? new RecipeAlgorithm(recipe, [.. recipe.Population.Memories.Select(composer.Layer)])
            : throw new InputException(
                sizeLocation,
                $"{recipe.Population.Size} members of {composer.Run.Space.Dimension} variables pass the limit of "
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
                );
            }
        }

        return definitions;
    }
}
