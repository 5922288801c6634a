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
    /// <exception cref="InputException">There is nothing to check there.</exception>
    public ConformanceSuite(HostOptions options, string path)
    {
        var files = Path.Exists(path)
            ? PluginFinder.At(path, PluginFinder.Added)
            : throw new InputException(new SourceLocation(path), "There is no such file or folder.");
        var all = PluginReader.LoadAll([
            .. PluginFinder
                .Besides(options, files.Select(plugin => plugin.Name))
                .ExceptBy(files.Select(plugin => plugin.Path), plugin => plugin.Path),
            .. files,
        ]);
        Plugins = all.FindAll(plugin => files.Any(file => file.Path == plugin.Path));
        if (WhyNothingToCheck(path) is { } reason)
        {
            throw new InputException(new SourceLocation(path), reason);
        }

        _host = new SwarmHost(options, [.. all, Fences.Plugin()]);
    }

    public IReadOnlyList<Plugin> Plugins { get; }

    /// <summary>How long one component may take before it counts as never ending.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(1);

    public IEnumerable<Finding> Run() => Plugins.SelectMany(plugin => plugin.Components).Select(Check);

    public void Dispose() => _host.Dispose();

    private string? WhyNothingToCheck(string path)
    {
        // Its recipes alone would pass, though none of its classes was looked at.
        var hasCode = Plugins.Any(plugin => plugin.Path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase));
        if (!hasCode && ProjectIn(path) is { } project)
        {
            var output = Path.Combine(Path.GetDirectoryName(project)!, "bin", "Debug", "net10.0");
            return $"This folder holds the project {project}, but no DLL. Build it, then check {output}.";
        }

        if (Plugins.Count == 0)
        {
            return "There is no plugin here: no DLL that uses the Swarm SDK, and no recipe. Build it, and name its "
                + "output folder.";
        }

        return Plugins.Any(plugin => plugin.Components.Count + plugin.Failures.Count > 0)
            ? null
            : $"There is nothing to check: {Plugins[0].Name} has no components and no recipes. A component's class "
                + "needs the attribute [Component].";
    }

    private static string? ProjectIn(string path) =>
        Directory.Exists(path)
            ? Directory
                .GetFiles(
                    path,
                    "*.??proj",
                    new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 }
                )
                .Select(file => Path.GetRelativePath(path, file))
                .Min(StringComparer.Ordinal)
            : null;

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
                entry.Role == Role.Problem ? new ProblemRules(_host, entry).Check()
                : entry.Role == Role.Exporter ? new ExporterRules(_host, entry).Check()
                : new SearchRules(_host, entry).Check()
            );
            return new Finding(entry, faults);
        }
        catch (InputException refusal) when (entry.Recipe is null && Finding.CrashIn(refusal) is { } crash)
        {
            return new Finding(entry, [.. faults, Finding.Threw("constructor", crash)]);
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
