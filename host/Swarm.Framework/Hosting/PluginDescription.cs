namespace Swarm.Framework;

/// <summary>A plugin, whether it loaded or not.</summary>
public sealed record PluginDescription
{
    internal PluginDescription() { }

    /// <summary>The name that qualifies its components.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its version; empty if it has only recipes.</summary>
    public string Version { get; internal init; } = "";

    /// <summary>Where it came from: built-in, user, added or application.</summary>
    public string Origin { get; internal init; } = "";

    /// <summary>Its main file.</summary>
    public string Path { get; internal init; } = "";

    /// <summary>The main file of the installed plugin in whose place it was loaded, if any.</summary>
    public string? Replaces { get; internal init; }

    /// <summary>What it adds.</summary>
    public IReadOnlyList<(string Name, string Role)> Components { get; internal init; } = [];

    /// <summary>Why it, or one of its recipes, did not load.</summary>
    public IReadOnlyList<string> Failures { get; internal init; } = [];

    internal static PluginDescription Of(Hosting.Plugins.Plugin plugin) =>
        new()
        {
            Name = plugin.Name,
            Version = plugin.Version,
            Origin = plugin.Origin,
            Path = plugin.Path,
            Replaces = plugin.Replaces,
            Components = [.. plugin.Components.Select(entry => (entry.Name, entry.Role.Name))],
            Failures = [.. plugin.Failures.Select(failure => failure.ToString())],
        };
}
