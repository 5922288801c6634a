using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;

namespace Swarm.Hosting.Conformance;

/// <summary>The rules for an exporter: it writes any stored run, and only into its folder.</summary>
internal sealed class ExporterRules(SwarmHost host, CatalogueEntry entry)
{
    private static readonly FinishedRun Plain = new()
    {
        Algorithm = "de",
        Problem = "classic/sphere",
        Dimension = 2,
        Run = 1,
        Seed = 1,
        Evaluations = 100,
        Value = 5,
        Error = 5,
        Point = [1, 2],
        Trace = [new TracePoint(1, 9, 0), new TracePoint(60, 5, 0)],
    };

    private static readonly (string Case, FinishedRun[] Runs)[] Cases =
    [
        ("on plain runs", [Plain, Plain with { Run = 2 }, Plain with { Algorithm = "pso" }]),
        ("without a best known value", [Plain with { Error = null }]),
        ("on a run whose evaluations all failed", [Plain with { Value = double.NaN, Error = null, Trace = [] }]),
        ("with the label ../de", [Plain with { Algorithm = "../de" }]),
    ];

    /// <exception cref="InputException">It cannot be built without options.</exception>
    public IReadOnlyList<string> Check()
    {
        var faults = new Faults();
        var options = YamlReader.ReadValue(Harness.Parameters(entry), new SourceLocation(entry.Name));
        var blueprint = new Binder(host.Catalogue, new BindingScope(), faults).BindComponent(entry, options);
        faults.ThrowIfAny();

        var broken = new List<string?>();
        foreach (var (name, runs) in Cases)
        {
            using var scope = host.Services.CreateScope();
            var exporter = (Exporter)blueprint.Build(scope.ServiceProvider.GetRequiredService<Composer>());
            broken.Add(Finding.FaultOf(name, () => Export(exporter, runs)));
        }

        return [.. broken.OfType<string>().Distinct()];
    }

    private static void Export(Exporter exporter, FinishedRun[] runs)
    {
        var scratch = Directory.CreateTempSubdirectory("swarm-check-");
        try
        {
            var folder = scratch.CreateSubdirectory("export");
            exporter.Write(runs, folder.FullName);
            if (scratch.GetFileSystemInfos().Length > 1)
            {
                throw new BrokenRuleException("folder: a label led it to write outside its folder.");
            }

            if (runs.Length > 1 && folder.GetFileSystemInfos().Length == 0)
            {
                throw new BrokenRuleException("folder: it wrote nothing into its folder.");
            }
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
