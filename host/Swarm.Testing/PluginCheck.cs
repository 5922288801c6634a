using System.Reflection;
using Swarm.Framework;

namespace Swarm.Testing;

/// <summary>
/// What the conformance suite of <c>swarm plugins check</c> found. A test asserts that <see cref="Failures"/> is empty.
/// </summary>
public sealed class PluginCheck
{
    private PluginCheck(IReadOnlyList<string> passed, IReadOnlyList<string> failures, IReadOnlyList<string> skipped) =>
        (Passed, Failures, Skipped) = (passed, failures, skipped);

    /// <summary>The names of the components and recipes that keep every rule.</summary>
    public IReadOnlyList<string> Passed { get; }

    /// <summary>A line for each broken rule, and for each file that did not load.</summary>
    public IReadOnlyList<string> Failures { get; }

    /// <summary>A line for each component that could not be run, because it needs a file or data.</summary>
    public IReadOnlyList<string> Skipped { get; }

    /// <summary>
    /// Checks a plugin that the test project references, with the recipes that its build copies to <c>recipes/</c>.
    /// </summary>
    public static PluginCheck Of(Assembly plugin) => Of(plugin.Location);

    /// <summary>Checks a plugin's folder, DLL or recipe.</summary>
    /// <exception cref="Sdk.InputException">There is no plugin there.</exception>
    public static PluginCheck Of(string path)
    {
        var checks = new PluginManager(new OptimizerOptions()).Check(path).ToList();
        return new PluginCheck(
            [.. checks.Where(check => check is { Faults: [], Skipped: null }).Select(check => check.Name!)],
            [
                .. checks.SelectMany(check =>
                    check.Faults.Select(fault => check.Name is null ? fault : $"{check.Name}: {fault}")
                ),
            ],
            [.. checks.Where(check => check.Skipped is not null).Select(check => $"{check.Name}: {check.Skipped}")]
        );
    }
}
