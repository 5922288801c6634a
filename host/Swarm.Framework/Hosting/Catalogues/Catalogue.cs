using System.IO.Enumeration;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Plugins;

namespace Swarm.Hosting.Catalogues;

/// <summary>All components of all plugins. A name is unique within its role, and matched in any letter case.</summary>
internal sealed class Catalogue
{
    private readonly ILookup<string, CatalogueEntry> _byName;
    private readonly Dictionary<string, Plugin> _authors;

    public Catalogue(IReadOnlyList<Plugin> plugins)
    {
        Plugins = plugins;
        Entries =
        [
            .. plugins.SelectMany(plugin => plugin.Components).OrderBy(entry => entry.Name, NaturalOrder.Instance),
        ];
        _byName = Entries.ToLookup(entry => entry.Name, StringComparer.OrdinalIgnoreCase);
        _authors = Entries
            .Where(entry => entry.Recipe is not null)
            .DistinctBy(entry => entry.Recipe!.Path)
            .ToDictionary(entry => entry.Recipe!.Path, entry => entry.Plugin);
    }

    public IReadOnlyList<Plugin> Plugins { get; }

    public IReadOnlyList<CatalogueEntry> Entries { get; }

    /// <summary>Built-in recipes that stand in for today's, by name, for work that an earlier release began.</summary>
    public IReadOnlyDictionary<string, Setting> EarlierRecipes { get; private set; } =
        new Dictionary<string, Setting>();

    /// <summary>
    /// Whether those are of release 0.1.0, in which all groups of a split shared one instance of each step.
    /// </summary>
    public bool IsFirstRelease { get; private set; }

    public Catalogue With(IReadOnlyDictionary<string, Setting> earlierRecipes, bool isFirstRelease)
    {
        var earlier = (Catalogue)MemberwiseClone();
        (earlier.EarlierRecipes, earlier.IsFirstRelease) = (earlierRecipes, isFirstRelease);
        return earlier;
    }

    public IEnumerable<CatalogueEntry> InRole(Role role) => Entries.Where(entry => entry.Role == role);

    /// <summary>The entries of any role that have a plain or qualified name.</summary>
    public IEnumerable<CatalogueEntry> Named(string name) =>
        name.Split(':', 2) is [var plugin, var plain]
            ? Spelt(plain).Where(entry => Settings.SameKey(entry.Plugin.Name, plugin))
            : Spelt(name);

    /// <summary>The shortest name that picks an entry.</summary>
    public string NameOf(CatalogueEntry entry) =>
        _byName[entry.Name].Count(other => other.Role == entry.Role) > 1 ? entry.QualifiedName : entry.Name;

    /// <summary>The plugin that ships a recipe file; null for a file of the user's.</summary>
    public Plugin? AuthorOf(string file) => _authors.GetValueOrDefault(file);

    /// <summary>
    /// Where a plugin wrote the name, in a recipe or a default, it means that plugin's own component before any other.
    /// </summary>
    /// <exception cref="InputException">No plugin has the name in that role, or several do.</exception>
    public CatalogueEntry Find(Role role, string name, Plugin? author = null) =>
        Meant([.. Named(name).Where(entry => entry.Role == role)], author) switch
        {
            [var only] => only,
            [] => throw new InputException(WhyUnknown(role, name)),
            var several => throw new InputException(
                $"The {role.Noun} '{name}' is in more than one plugin. Pick one by its qualified name: "
                    + string.Join(
                        " or ",
                        several.Select(entry => $"'{entry.QualifiedName}' ({entry.Recipe?.Path ?? entry.Plugin.Path})")
                    )
                    + "."
            ),
        };

    /// <summary>The entries that a name with * or ? matches, but for withdrawn ones.</summary>
    public IReadOnlyList<CatalogueEntry> Match(Role role, string pattern)
    {
        List<CatalogueEntry> matches =
        [
            .. InRole(role)
                .Where(entry => !entry.Withdrawn && FileSystemName.MatchesSimpleExpression(pattern, entry.Name)),
        ];
        var families = InRole(role)
            .Where(entry => entry.Name.Contains('/', StringComparison.Ordinal))
            .Select(entry => entry.Name.Split('/')[0] + "/*");
        return matches.Count > 0
            ? matches
            : throw new InputException(
                $"No {role.Noun} matches '{pattern}'.{Spelling.Suggest(pattern, families.Distinct())}"
            );
    }

    // The built-in plugins count as one author, so that installing a plugin never changes what a built-in recipe does.
    private static List<CatalogueEntry> Meant(List<CatalogueEntry> namesakes, Plugin? author) =>
        namesakes.FindAll(entry =>
            entry.Plugin == author
            || (author?.Origin == PluginFinder.BuiltIn && entry.Plugin.Origin == PluginFinder.BuiltIn)
        )
            is { Count: > 0 } own
            ? own
            : namesakes;

    // LSHADE is l-shade, as long as only one name fits without its hyphens.
    private IEnumerable<CatalogueEntry> Spelt(string name)
    {
        if (_byName.Contains(name))
        {
            return _byName[name];
        }

        return _byName.Where(entries => Settings.SameName(entries.Key, name)).ToList() is [var only] ? only : [];
    }

    private string WhyUnknown(Role role, string name)
    {
        var otherRole = Named(name).FirstOrDefault()?.Role;
        var cause = otherRole is null
            ? $"Unknown {role.Noun} '{name}'."
            : $"'{name}' is {otherRole.WithArticle}, but {role.WithArticle} is needed here.";
        var names = InRole(role)
            .Select(entry => name.Contains(':', StringComparison.Ordinal) ? entry.QualifiedName : entry.Name)
            .ToList();
        var hint =
            names.Count > 0
                ? Spelling.Suggest(name, names) is { Length: > 0 } near
                    ? near
                    : $" 'swarm list {role.Name}' shows the names."
                : $" No loaded plugin has any {role.Noun}; 'swarm plugins list' shows which are there.";
        var failed = Plugins.Where(plugin => plugin.Failures.Count > 0).Select(plugin => plugin.Name).ToList();
        return cause
            + hint
            + (failed.Count > 0 ? $" It may be in a plugin that failed to load: {string.Join(", ", failed)}." : "");
    }
}
