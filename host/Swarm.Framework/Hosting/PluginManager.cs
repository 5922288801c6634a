using Swarm.Hosting.Conformance;
using Swarm.Hosting.Plugins;

namespace Swarm.Framework;

/// <summary>
/// What the conformance suite found of one component. It passed if it has no faults and was not skipped.
/// </summary>
public sealed record ComponentCheck
{
    internal ComponentCheck() { }

    /// <summary>Its name; null for a file that did not load.</summary>
    public string? Name { get; internal init; }

    /// <summary>Its role; null for such a file.</summary>
    public string? Role { get; internal init; }

    /// <summary>Each rule that it breaks, with the evidence.</summary>
    public IReadOnlyList<string> Faults { get; internal init; } = [];

    /// <summary>Why it could not be run, if so.</summary>
    public string? Skipped { get; internal init; }
}

/// <summary>Checks plugins, and installs them in the user's folder. A plugin runs with your rights.</summary>
/// <param name="options">Where the user's folder and the other plugins are.</param>
public sealed class PluginManager(OptimizerOptions options)
{
    /// <summary>
    /// Runs the conformance suite on a plugin's folder, DLL, package or recipe, a component at a time.
    /// </summary>
    /// <exception cref="InputException">There is no plugin there.</exception>
    public IEnumerable<ComponentCheck> Check(string path)
    {
        var isPackage = File.Exists(path) && Path.GetExtension(path).ToUpperInvariant() is ".NUPKG" or ".ZIP";
        var scratch = isPackage ? Directory.CreateTempSubdirectory("swarm-check-") : null;
        try
        {
            using var suite = new ConformanceSuite(
                options.ToHost(),
                scratch is null ? path : PluginInstaller.Unpack(path, scratch.FullName)
            );
            foreach (var failure in suite.Plugins.SelectMany(plugin => plugin.Failures))
            {
                yield return new ComponentCheck { Faults = [failure.ToString()] };
            }

            foreach (var found in suite.Run())
            {
                yield return new ComponentCheck
                {
                    Name = found.Entry.Name,
                    Role = found.Entry.Role.Name,
                    Faults = found.Faults,
                    Skipped = found.Skipped,
                };
            }
        }
        finally
        {
            // Windows keeps a loaded DLL until the process ends.
            if (!OperatingSystem.IsWindows())
            {
                scratch?.Delete(recursive: true);
            }
        }
    }

    /// <summary>Installs a .nupkg or a zip, whole or not at all. The result's path is its new folder.</summary>
    public PluginDescription Install(string package, bool replace)
    {
        var (plugin, folder) = new PluginInstaller(options.ToHost()).Install(package, replace);
        return PluginDescription.Of(plugin) with { Path = folder };
    }

    /// <summary>Removes an installed plugin, and returns the folder that it had.</summary>
    public string Remove(string name) => new PluginInstaller(options.ToHost()).Remove(name);
}
