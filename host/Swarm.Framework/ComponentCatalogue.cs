using Swarm.Authoring;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Text;

namespace Swarm.Framework;

/// <summary>All that an <see cref="Optimizer"/> has loaded.</summary>
public sealed class ComponentCatalogue
{
    private const int DeepestOption = 4;

    private readonly Catalogue _catalogue;

    internal ComponentCatalogue(Catalogue catalogue) => _catalogue = catalogue;

    /// <summary>The roles, each with what it decides.</summary>
    public static IReadOnlyList<(string Name, string Decides)> Roles =>
        [.. Role.All.Select(role => (role.Name, role.Decides))];

    /// <summary>The plugins, also those that failed to load.</summary>
    public IReadOnlyList<PluginDescription> Plugins => [.. _catalogue.Plugins.Select(PluginDescription.Of)];

    /// <summary>
    /// The names and descriptions of one role's components, in order. <see cref="Describe"/> adds their details.
    /// </summary>
    public IReadOnlyList<ComponentInfo> List(string role) =>
        [.. _catalogue.Entries.Where(entry => entry.Role.Name == role).Select(Brief)];

    /// <summary>All that has this name, in any role, with its options or parameters.</summary>
    /// <exception cref="InputException">Nothing has.</exception>
    public IReadOnlyList<ComponentInfo> Describe(string name) =>
        _catalogue.Named(name).Select(Whole).ToList() is { Count: > 0 } found
            ? found
            : throw new InputException(
                $"Nothing is called '{name}'.{Spelling.Suggest(name, _catalogue.Entries.Select(entry => entry.Name))}"
            );

    /// <summary>The JSON Schema of experiment, recipe and problem files, for editors.</summary>
    public string JsonSchema() => new FileSchema(_catalogue).Build().ToJsonString(Json.Indented);

    private static IEnumerable<OptionDescription> Flatten(OptionInfo option, string prefix, int depth)
    {
        var own = new OptionDescription
        {
            Name = prefix + option.Name,
            Description = option.Declaration.Description,
            Type = option.TypeText,
            Range = option.RangeText,
            Default = option.DefaultText,
            IsRequired = option.Required,
        };
        var nested = depth < DeepestOption ? OptionInfo.Of(option.Type.GetElementType() ?? option.Type) : [];
        return [own, .. nested.SelectMany(inner => Flatten(inner, own.Name + ".", depth + 1))];
    }

    private ComponentInfo Brief(CatalogueEntry entry) =>
        new()
        {
            Name = _catalogue.NameOf(entry),
            QualifiedName = entry.QualifiedName,
            Role = entry.Role.Name,
            Description = entry.Description,
            Source = entry.Source,
            Plugin = entry.Plugin.Name,
            RecipePath = entry.Recipe?.Path,
        };

    private ComponentInfo Whole(CatalogueEntry entry)
    {
        var faults = new Faults();
        var recipe = entry.Recipe is null
            ? null
            : faults.Try(
                null,
                () => AlgorithmChoice.Find(Settings.Text(entry.Name, entry.QualifiedName), _catalogue, faults).Recipe
            ) ?? entry.Recipe;
        return Brief(entry) with
        {
            Options = [.. entry.Options.SelectMany(option => Flatten(option, "", 0))],
            Parameters =
            [
                .. (recipe?.Parameters ?? []).Select(parameter =>
                    KeyValuePair.Create(parameter.Key.Text!, parameter.Value.ToInline())
                ),
            ],
            Notes = [.. recipe?.Notes ?? []],
        };
    }
}
