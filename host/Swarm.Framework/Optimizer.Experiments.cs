using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Swarm.Experiments.Importing;
using Swarm.Experiments.Planning;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Studies;
using Swarm.Studies.Ablation;
using Swarm.Studies.Audit;
using Swarm.Studies.Reproduction;

namespace Swarm.Framework;

public sealed partial class Optimizer
{
    /// <summary>The experiments of its options or configuration, by name.</summary>
    public IReadOnlyDictionary<string, ExperimentDefinition> Experiments { get; }

    /// <summary>Checks a whole experiment, so that no run can meet bad input.</summary>
    /// <exception cref="InputException">With all the faults that were found.</exception>
    public Experiment Plan(ExperimentDefinition definition)
    {
        var (faults, files) = (new Faults(), new HashSet<string>());
        definition.Faults.ToList().ForEach(fault => faults.Add(fault.Location, fault.Message));
        var plan = InputFiles.Through(Note, () => Planner.Plan(_host, definition.Source, faults));
        return new Experiment(_host, plan) { Files = [.. files] };

        string Note(string file)
        {
            files.Add(file);
            return file;
        }
    }

    /// <summary>
    /// A paper's experiments, by its name or a study file's path, with each result beside the published one.
    /// </summary>
    public Experiment PlanReproduction(string paper, StudyOptions? options = null) =>
        Of(new ReproductionStudy(_host, paper, options ?? new()));

    /// <summary>
    /// A recipe against variants of itself, each with one part removed. Planning makes short pilot runs.
    /// </summary>
    public Experiment PlanAblation(
        string algorithm,
        StudyOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        var (problems, dimension) = (
            options?.Problems ?? [],
            options?.Dimension?.ToString(CultureInfo.InvariantCulture)
        );
        return Of(
            new AblationStudy(
                _host,
                AblationStudy.Experiment(algorithm, problems, dimension, options?.Budget, options?.Runs),
                cancellation
            )
        );
    }

    /// <summary>A search for what flatters an algorithm on benchmarks, such as a pull toward the origin.</summary>
    public Experiment PlanAudit(string algorithm, StudyOptions? options = null) =>
        Of(new AuditStudy(_host, algorithm, options?.Dimension ?? 30, options?.Budget, options?.Runs));

    /// <summary>
    /// Writes results through a plugin's <see cref="Exporter"/>, by default into export/NAME. Returns the folder.
    /// </summary>
    public string Export(StoredResults results, string exporter, string? folder = null)
    {
        var faults = new Faults();
        var blueprint = new Binder(_host.Catalogue, new BindingScope(), faults).Bind(
            Settings.Text("format", exporter),
            typeof(Exporter)
        );
        faults.ThrowIfAny();
        folder = results.ExportFolder(exporter, folder);
        using var scope = _host.Services.CreateScope();
        var built = (Exporter)blueprint.Build(scope.ServiceProvider.GetRequiredService<Composer>())!;
        Directory.CreateDirectory(folder);
        built.Write(results.Runs, folder);
        return folder;
    }

    /// <summary>
    /// Adds runs that were made elsewhere to a folder of results, new or not, and writes its report. Dispose of the
    /// results.
    /// </summary>
    /// <param name="files">Tables with a row for each run, or the CEC competitions' files or folders of them.</param>
    /// <param name="options">The folder, and who hears of doubts.</param>
    /// <param name="suite">The competition of such files, as in cec2017, unless their folder has that name.</param>
    /// <exception cref="InputException">A file is faulty, or clashes with stored runs. Nothing is added.</exception>
    public StoredResults Import(IEnumerable<string> files, RunOptions options, string? suite = null)
    {
        var folder = options.Folder ?? throw new InputException("Importing needs a folder for its results.");
        if (new Importer(_host, folder, options.OnWarning ?? (_ => { })).Import(files, suite) == 0)
        {
            options.OnWarning?.Invoke($"{folder} had all these runs already.");
        }

        return StoredResults.Publish(folder, null, CancellationToken.None);
    }

    private Experiment Of(Study study) => new(_host, study.Plan) { Conclusion = study.Conclude };
}
