using System.Reflection;
using System.Text.RegularExpressions;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;

namespace Swarm.Hosting.Plugins;

/// <summary>A plugin that an assembly or a recipe says it needs, and the place that says so.</summary>
internal sealed partial record Requirement(string Name, Version? AtLeast, SourceLocation Location)
{
    /// <exception cref="InputException">A version cannot be read.</exception>
    public static IReadOnlyList<Requirement> Of(Assembly assembly, SourceLocation location) =>
        [
            .. assembly
                .GetCustomAttributes<RequiresPluginAttribute>()
                .Select(declared => new Requirement(declared.Name, ReadVersion(declared.AtLeast, location), location)),
        ];

    /// <summary>Reads a recipe's <c>requires</c>, whose items are as in <c>Acme.Moves >= 1.2</c>.</summary>
    /// <exception cref="InputException">An item cannot be read.</exception>
    public static IReadOnlyList<Requirement> Of(Recipe recipe) =>
        [.. (recipe.Root["requires"]?.AsList ?? []).Select(Read)];

    /// <exception cref="InputException">The recipe needs a plugin that is not among these.</exception>
    public static void Check(Recipe recipe, IReadOnlyList<Plugin> plugins)
    {
        if (
            Of(recipe).Select(requirement => requirement.UnmetBy(plugins)).OfType<InputFault>().ToList()
            is [_, ..] unmet
        )
        {
            throw new InputException(unmet);
        }
    }

    /// <summary>Why some plugins do not meet it; null if they do.</summary>
    public InputFault? UnmetBy(IEnumerable<Plugin> plugins)
    {
        var namesakes = plugins.Where(plugin => Settings.SameKey(plugin.Name, Name)).ToList();
        var working = namesakes.Find(plugin => plugin.IsLoaded);
        var state = working switch
        {
            null when namesakes.Count > 0 => "which did not load. 'swarm plugins list' says why.",
            null =>
                $"which is missing. Install it with 'swarm plugins install {Name}', or give its folder with --plugins.",
            _ when AtLeast is null => null,
            { Version: "" } => $"but the one at {working.Path} has only recipes, and so no version.",
            _ when Version.Parse(working.Version) < AtLeast => $"but {working.Path} is {working.Version}. Update it.",
            _ => null,
        };
        var version = AtLeast is null ? "" : $" {AtLeast} or later";
        return state is null ? null : new InputFault(Location, $"It needs the plugin {Name}{version}, {state}");
    }

    private static Requirement Read(Setting item) =>
        Item().Match(item.Text ?? "") is { Success: true, Groups: var groups }
            ? new Requirement(
                groups[1].Value,
                ReadVersion(groups[2].Success ? groups[2].Value : null, item.Location),
                item.Location
            )
            : throw new InputException(
                item.Location,
                $"Expected a plugin's name, as in Acme.Moves or Acme.Moves >= 1.2, but found {item.Kind}."
            );

    // A plugin's version has three numbers, and to Version 1.2 is less than 1.2.0.
    private static Version? ReadVersion(string? text, SourceLocation location) =>
        text is null ? null
        : Version.TryParse(text.Contains('.', StringComparison.Ordinal) ? text : $"{text}.0", out var version)
        && version.Revision <= 0
            ? new Version(version.Major, version.Minor, Math.Max(version.Build, 0))
        : throw new InputException(location, $"Expected a version such as 1.2.0, but found {Spelling.Quote(text)}.");

    [GeneratedRegex(@"^\s*([^\s<>=]+)\s*(?:>=\s*(\S+)\s*)?$")]
    private static partial Regex Item();
}
