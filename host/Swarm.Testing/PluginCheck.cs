using System.Reflection;
using Swarm.Hosting;
using Swarm.Hosting.Conformance;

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
        using var suite = new ConformanceSuite(
            new HostOptions { BuiltInPlugins = Path.Combine(AppContext.BaseDirectory, "swarm-plugins") },
            path
        );
        var findings = suite.Run().ToList();
        return new PluginCheck(
            [
                .. findings
                    .Where(finding => finding is { Faults: [], Skipped: null })
                    .Select(finding => finding.Entry.Name),
            ],
            [
                .. suite.Plugins.SelectMany(plugin => plugin.Failures).Select(failure => failure.ToString()),
                .. findings.SelectMany(finding => finding.Faults.Select(fault => $"{finding.Entry.Name}: {fault}")),
            ],
            [
                .. findings
                    .Where(finding => finding.Skipped is not null)
                    .Select(finding => $"{finding.Entry.Name}: {finding.Skipped}"),
            ]
        );
    }
}
