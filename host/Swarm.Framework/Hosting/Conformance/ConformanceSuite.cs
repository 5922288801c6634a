using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Plugins;

namespace Swarm.Hosting.Conformance;

/// <summary>
/// Checks every component of some plugins against the rules that make runs reproducible and components composable.
/// </summary>
internal sealed class ConformanceSuite : IDisposable
{
    private readonly SwarmHost _host;

    /// <summary>Loads what lies at a path beside the plugins of a host, in place of any installed copy.</summary>
    /// <exception cref="InputException">There is no plugin there.</exception>
    public ConformanceSuite(HostOptions options, string path)
    {
        var files = Path.Exists(path)
            ? PluginFinder.At(path, PluginFinder.Added)
            : throw new InputException(new SourceLocation(path), "There is no such file or folder.");
        Plugins = PluginReader.LoadAll(files);
        if (Plugins.Count == 0)
        {
            throw new InputException(
                new SourceLocation(path),
                "There is no plugin here: no DLL that uses the Swarm SDK, and no recipe. Build it, and name its "
                    + "output folder."
            );
        }

        var others = PluginReader.LoadAll([
            .. PluginFinder.Find(options).Where(other => Plugins.All(plugin => plugin.Name != other.Name)),
        ]);
        _host = new SwarmHost(options, [.. others, .. Plugins, Fences.Plugin()]);
    }

    public IReadOnlyList<Plugin> Plugins { get; }

    /// <summary>How long one component may take before it counts as never ending.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(1);

    public IEnumerable<Finding> Run() => Plugins.SelectMany(plugin => plugin.Components).Select(Check);

    public void Dispose() => _host.Dispose();

    private Finding Check(CatalogueEntry entry)
    {
        // On a thread of its own, which a component that never ends can keep.
        var work = Task.Factory.StartNew(
            () => Examine(entry),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        return work.Wait(Patience)
            ? work.Result
            : new Finding(
                entry,
                [
                    $"budget: it was still running after {Patience.TotalSeconds} s. It must let the exception pass "
                        + "that ends a search.",
                ]
            );
    }

    private Finding Examine(CatalogueEntry entry)
    {
        var faults = CodeRules.Check(entry).ToList();
        try
        {
            faults.AddRange(
                entry.Role == Role.Problem
                    ? new ProblemRules(_host, entry).Check()
                    : new SearchRules(_host, entry).Check()
            );
            return new Finding(entry, faults);
        }
        catch (InputException refusal)
        {
            // A recipe needs no options or data, so one that cannot be composed is broken.
            return entry.Recipe is null
                ? new Finding(entry, faults, refusal.Faults[0].Message)
                : new Finding(entry, [.. refusal.Faults.Select(fault => fault.ToString())]);
        }
    }
}
