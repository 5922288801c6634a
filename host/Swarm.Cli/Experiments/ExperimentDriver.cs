using Swarm.Analysis.Statistics;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Planning;
using Swarm.Experiments.Running;
using Swarm.Experiments.Slurm;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Cli.Experiments;

/// <summary>
/// Runs a plan in a folder for any command: says what is left and how long it will take, resumes, shows progress, and
/// publishes. A command that uses it offers <c>--workers</c> and <c>--accept-rebuilt-plugins</c>.
/// </summary>
internal sealed class ExperimentDriver(Invocation invocation, ExperimentPlan plan, string folder)
{
    public int Workers { get; init; } = invocation.Parsed.GetValue(CommonOptions.Workers) ?? Environment.ProcessorCount;

    /// <summary>The runs to do; null for all.</summary>
    public RunSet? Share { get; init; }

    /// <summary>
    /// Writes the folder's files and prints the outcome, while the folder is still this process's alone.
    /// </summary>
    public Action<ExperimentResults> Publish { get; init; } = results => Publisher.Publish(results, folder);

    private bool AcceptRebuiltPlugins => invocation.Parsed.GetValue(ExperimentOptions.AcceptRebuiltPlugins);

    /// <summary>Prints the plan and its size, and writes nothing.</summary>
    public int Preview()
    {
        var workload = ExperimentSession.Preview(folder, plan, Share, AcceptRebuiltPlugins);
        PlanListing.Write(plan);
        Console.WriteLine(Announcement(workload));
        return ExitCode.Done;
    }

    /// <summary>Returns the exit code.</summary>
    /// <exception cref="OperationCanceledException">The user interrupted it.</exception>
    public int Run()
    {
        var cancellation = PromptExit.Arm(invocation);
        using var writer = StoreWriter.Open(folder);
        CollectFromCluster(writer, cancellation);
        var session = new ExperimentSession(writer, plan, Share, AcceptRebuiltPlugins);
        var workload = session.Workload;
        Console.Error.WriteLine(Announcement(workload));
        using var notice = cancellation.Register(() =>
            Console.Error.WriteLine($"\nInterrupted. Finished runs are kept in {folder}; the same command resumes.")
        );
        if (workload.Missing > 0)
        {
            var runner = new Runner(invocation.Host, (int)Math.Min(Workers, workload.Missing))
            {
                Verbose = invocation.Verbose,
            };
            new ProgressDisplay(workload, Workers).During(() => session.Run(runner, cancellation), cancellation);
        }

        using var store = ResultStore.Open(folder, cancellation);
        Publish(store.Results);
        if (workload.FirstFailure is not { } first)
        {
            return ExitCode.Done;
        }

        Console.Error.WriteLine(
            $"error: {Wording.Count(workload.Failed, "run")} failed, and the same command tries again. The first "
                + $"was run {first.Key.Run} of {first.Key.Cell}: {first.Failure}"
        );
        return ExitCode.Failed;
    }

    /// <summary>Work that Slurm's jobs have done, or are about to do, is not done again here.</summary>
    private void CollectFromCluster(StoreWriter writer, CancellationToken cancellation)
    {
        var cluster = new ClusterWork(folder);
        if (cluster.LiveArrays.Select(task => task.Job!.Id).ToList() is { Count: > 0 } ids)
        {
            throw new InputException(
                new SourceLocation(folder),
                "Slurm still has jobs of this folder. Wait for them, or end them with 'scancel "
                    + $"{string.Join(' ', ids)}'; their finished runs are kept."
            );
        }

        ClusterNotes.WarnIfUnknown(cluster);
        cluster.Collect(writer, cancellation);
    }

    private string Announcement(Workload workload) =>
        workload.Missing == 0
            ? $"Nothing to run: {folder} has all {Wording.Count(workload.Stored, "run")}."
            : $"{Wording.Count(workload.Missing, "run")} to "
                + $"do{(workload.Stored > 0 ? $" ({workload.Stored} already stored)" : "")}, "
                + $"roughly {Duration.Roughly(workload.TimeLeft(Math.Min(Workers, Environment.ProcessorCount)))} "
                + $"on {Wording.Count(Workers, "worker")}, into {folder}.";
}
