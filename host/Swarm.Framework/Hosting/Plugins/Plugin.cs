using System.Reflection;
using System.Security.Cryptography;
using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Plugins;

/// <summary>An assembly with its recipes, or a lone recipe, whether it loaded or not.</summary>
internal sealed class Plugin(string name, string path, string origin)
{
    /// <summary>The name that qualifies its components, as in <c>Acme.Moves:levy-flight</c>.</summary>
    public string Name { get; } = name;

    /// <summary>Its main file.</summary>
    public string Path { get; } = path;

    /// <summary>Which kind of folder it came from.</summary>
    public string Origin { get; } = origin;

    /// <summary>Null if it has only recipes, or did not load.</summary>
    public Assembly? Assembly { get; set; }

    public string Version
    {
        get => field ?? Assembly?.GetName().Version?.ToString(3) ?? "";
        init;
    }

    public List<CatalogueEntry> Components { get; } = [];

    public IServiceCollection Services { get; set; } = new ServiceCollection();

    /// <summary>Why it, or one of its recipes, did not load.</summary>
    public List<InputFault> Failures { get; } = [];

    /// <summary>False if it failed, and so adds nothing.</summary>
    public bool IsLoaded => Assembly is not null || Components.Count > 0;

    /// <summary>The plugins that it needs: as a whole, or for one of its recipes.</summary>
    public List<(Requirement Requirement, CatalogueEntry? Recipe)> Requirements { get; } = [];

    /// <summary>The main file of the installed plugin in whose place it was loaded, if any.</summary>
    public string? Replaces { get; init; }

    /// <summary>The SHA-256 by which a rebuilt plugin is noticed.</summary>
    public string Hash => field ??= Convert.ToHexStringLower(SHA256.HashData(Identity));

    // A built-in plugin's file differs when it is compiled ahead of time, but the compiler's id of its code does not.
    private byte[] Identity =>
        Origin == PluginFinder.BuiltIn && Assembly is not null ? Assembly.ManifestModule.ModuleVersionId.ToByteArray()
        : File.Exists(Path) ? File.ReadAllBytes(Path)
        : [];

    /// <summary>Takes back all that it has added.</summary>
    public void Fail(string cause)
    {
        (Assembly, Services) = (null, new ServiceCollection());
        Components.Clear();
        Requirements.Clear();
        Failures.Add(
            new InputFault(
                new SourceLocation(Path),
                $"This plugin did not load. {cause}".ReplaceLineEndings(" ").TrimEnd()
            )
        );
    }
}
