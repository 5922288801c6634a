using System.Text.RegularExpressions;
using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Recipes;

/// <summary>
/// A recipe file as written. It is checked when it is used, since that needs the whole catalogue and a problem.
/// </summary>
internal sealed partial class Recipe(string path, Setting root)
{
    public string Path { get; } = path;

    public Setting Root { get; } = root;

    public string Name => Root["name"]?.Text ?? System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Description => Root["description"]?.Text?.Trim() ?? "";

    public string? Source => Root["source"]?.Text?.Trim();

    public IEnumerable<string> Notes => Root["notes"]?.AsList.Select(note => note.ToInline().Trim()) ?? [];

    public IReadOnlyList<KeyValuePair<Setting, Setting>> Parameters => Root["parameters"]?.Entries ?? [];

    /// <summary>The built-in recipes that it is, or extends, each as it was written.</summary>
    public IReadOnlyList<Recipe> BuiltInSources { get; init; } = [];

    public static Recipe Read(string path, Faults faults) => Of(path, YamlReader.ReadFile(path, faults));

    public static Recipe Of(string path, Setting root) =>
        root.Entries is not null
            ? new Recipe(path, root)
            : throw new InputException(
                root.Location,
                $"Expected a recipe, with 'population' and 'steps', but found {root.Kind}."
            );

    /// <summary>
    /// Whether a node is a recipe written in place, and not the name of an algorithm with its parameters.
    /// </summary>
    public static bool IsInline(Setting node) => node["use"] is null && (node["steps"] ?? node["extends"]) is not null;

    /// <summary>What decides its runs, without the words about it.</summary>
    public Setting WithoutWords() => Root.Without("description", "source", "notes");

    /// <summary>The names under <c>parameters</c> or <c>shared</c> that no $ refers to.</summary>
    public IReadOnlySet<string> Unused(string section)
    {
        var unused = (Root[section]?.Entries ?? [])
            .Select(entry => entry.Key.Text!)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (
            var match in WithoutWords()
                .Without("recipes")
                .Descendants()
                .SelectMany(setting => Reference().Matches(setting.Text ?? ""))
        )
        {
            // A hyphen may be part of the name, or a minus after it.
            var typed = match.Groups[1].Value;
            for (var end = typed.Length; end > 0; end = typed.LastIndexOf('-', end - 1))
            {
                unused.Remove(typed[..end]);
            }
        }

        return unused;
    }

    /// <summary>A $ and the word after it.</summary>
    [GeneratedRegex(@"\$([\w-]{0,200})")]
    public static partial Regex Reference();
}
