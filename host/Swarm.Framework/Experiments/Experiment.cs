using Swarm.Experiments.Planning;
using Swarm.Experiments.Sharding;
using Swarm.Experiments.Slurm;
using Swarm.Hosting;
using Swarm.Results;
using Swarm.Text;
using static System.FormattableString;

namespace Swarm.Framework;

/// <summary>A checked experiment or study. Running it again in the same folder resumes it.</summary>
public sealed class Experiment
{
    internal Experiment(SwarmHost host, ExperimentPlan plan) => (Host, Plan) = (host, plan);

    /// <summary>Its name.</summary>
    public string Name => Plan.Name;

    /// <summary>The number of its runs.</summary>
    public long RunCount => Plan.RunCount;

    /// <summary>What is doubtful in it, its recipes or its problems.</summary>
    public IReadOnlyList<string> Warnings => [.. Plan.Warnings.Select(warning => warning.ToString())];

    internal SwarmHost Host { get; }

    internal ExperimentPlan Plan { get; }

    /// <summary>The files that planning read, which a cluster's jobs need copies of.</summary>
    internal IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>For a study, what it draws from the results.</summary>
    internal StoredResults.Conclusion? Conclusion { get; init; }

    /// <summary>Does the runs that its folder lacks, and writes the report. Dispose of the results.</summary>
    /// <exception cref="InputException">The folder is in use, or holds runs of another kind.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled. Finished runs are kept.</exception>
    public StoredResults Run(RunOptions? options = null, CancellationToken cancellation = default)
    {
        using var execution = Open(options, cancellation);
        execution.Run(cancellation);
        return execution.Publish(cancellation);
    }

    /// <summary>Takes its folder and finds what is left to do, for a caller who shows progress.</summary>
    public Execution Open(RunOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        var shard = options.Shard is null ? null : Shard.Parse(options.Shard);
        return new Execution(
            this,
            options.Folder ?? Path.Combine(DefaultFolder.Of(Name), shard?.Folder ?? ""),
            options,
            shard?.RunsOf(Plan),
            cancellation
        );
    }

    /// <summary>
    /// Submits the runs that are neither stored nor queued to Slurm, as a job array and a job that merges after it.
    /// </summary>
    /// <param name="swarm">The words that start the swarm command on the cluster.</param>
    /// <param name="tell">Told of each job as it is submitted, or in a dry run of each script.</param>
    /// <param name="options">The folder, and whether it is a dry run.</param>
    /// <param name="cancellation">Stops it before the array is submitted.</param>
    /// <returns>The results if the folder already has every run; else null.</returns>
    public StoredResults? Submit(
        IReadOnlyList<string> swarm,
        Action<string> tell,
        RunOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new();
        if (options is { Shard: not null } or { Workers: not null })
        {
            throw new InputException(
                "--slurm takes neither --shard nor --workers. Use --set slurm.shards=N and --set slurm.cores=N."
            );
        }

        var submitter = new Submitter(
            Host,
            Plan,
            Snapshot.Of(Host, Plan, Files),
            options with
            {
                Folder = options.Folder ?? DefaultFolder.Of(Name),
            },
            swarm,
            tell
        );
        return options.DryRun ? submitter.Preview() : submitter.Submit(cancellation);
    }

    /// <summary>Its algorithms and problems, with wildcards and sweeps unfolded, and its size.</summary>
    public IReadOnlyList<TextBlock> Describe()
    {
        var algorithms = Plan
            .Cells.DistinctBy(cell => cell.Key.Algorithm)
            .Select(cell => new[] { cell.Key.Algorithm, Invariant($"{cell.Runs}") })
            .ToList();
        var problems = Plan.Cells.DistinctBy(cell => (cell.Key.Problem, cell.Key.Dimension)).Select(RowOf).ToList();
        var evaluations = Plan.Cells.Sum(cell => (decimal)cell.Budget * cell.Runs);
        var size =
            $"{Words.Count(algorithms.Count, "algorithm")} on {Words.Count(problems.Count, "problem")}, "
            + $"{Words.Count(RunCount, "run")}";
        return
        [
            new(
                [],
                [
                    ["algorithm", "runs"],
                    .. algorithms,
                ]
            ),
            new(
                [],
                [
                    ["problem", "dimension", "budget", "target"],
                    .. problems,
                ]
            ),
            new([Invariant($"{Name}: {size}, at most {evaluations} evaluations, seed {Plan.File.Seed}.")], []),
        ];
    }

    private static string[] RowOf(PlannedCell cell)
    {
        var title = ProblemTitle.Of(cell.Key.Problem, cell.Key.Dimension, cell.Problem.Definition);
        var ending = Invariant($" D={cell.Key.Dimension}");
        var name = title.EndsWith(ending, StringComparison.Ordinal) ? title[..^ending.Length] : title;
        return
        [
            name,
            Invariant($"{cell.Key.Dimension}"),
            Invariant($"{cell.Budget}"),
            Invariant($"{cell.TargetError}"),
        ];
    }
}
