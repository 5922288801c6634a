using Swarm.Analysis.Statistics;
using Swarm.Cli.Terminal;
using Swarm.Experiments.Planning;
using Swarm.Experiments.Running;
using Swarm.Experiments.Sharding;
using Swarm.Experiments.Slurm;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Cli.Experiments;

/// <summary>
/// Submits the runs of a plan that are neither stored nor queued, as a job array and a job that merges after it.
/// </summary>
internal sealed class SlurmDriver(Invocation invocation, ExperimentPlan plan, Snapshot snapshot, string folder)
{
    private SlurmSettings Settings => plan.File.Slurm;

    private bool AcceptRebuiltPlugins => invocation.Parsed.GetValue(ExperimentOptions.AcceptRebuiltPlugins);

    /// <summary>How this process was started: as its own program, or as an assembly under dotnet.</summary>
    private static string[] Swarm =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(SlurmDriver).Assembly.Location]
            : [Environment.ProcessPath!];

    /// <summary>Prints the plan and the scripts, and writes nothing.</summary>
    public int Preview()
    {
        var cluster = new ClusterWork(folder);
        ClusterNotes.WarnIfUnknown(cluster);
        ExperimentSession.Preview(folder, plan, share: null, AcceptRebuiltPlugins);
        var missing = Missing([folder, .. cluster.Tasks.Select(task => task.Store)], cluster.UnderWay());
        PlanListing.Write(plan);
        Console.WriteLine($"{Wording.Count(missing.Count, "run")} to submit, into {folder}.");
        if (missing.Count > 0)
        {
            var submission = NextSubmission(missing);
            foreach (
                var job in (BatchJob[])
                    [
                        BatchJob.Array(submission, Settings, Swarm),
                        BatchJob.Merge(submission, Settings, Swarm, "ARRAY_JOB_ID"),
                    ]
            )
            {
                Console.Write($"\n{job.CommandLine}\n{job.Script}");
            }
        }

        return ExitCode.Done;
    }

    public int Submit()
    {
        using var store = StoreWriter.Open(folder);
        var cluster = new ClusterWork(folder);
        var underWay = cluster.QueueError is { } error ? throw error : cluster.UnderWay();
        cluster.Collect(store, invocation.Cancellation);
        store.Adopt(StoredPlan.Of(plan), AcceptRebuiltPlugins, underWay);

        var missing = Missing([folder], underWay);
        if (missing.Count == 0 && underWay.Count == 0)
        {
            Console.Error.WriteLine($"Nothing to submit: {folder} has all {Wording.Count(plan.RunCount, "run")}.");
            return Publisher.PublishMerged(folder, invocation.Cancellation);
        }

        foreach (var task in cluster.LiveArrays)
        {
            Console.WriteLine($"Job {task.Job!.Id} is still queued or running, and its runs are not submitted again.");
            if (!cluster.AwaitsMerge(task.Submission))
            {
                SubmitMerge(task.Submission, task.Job.Id);
            }
        }

        if (missing.Count > 0)
        {
            var submission = NextSubmission(missing);
            SubmitMerge(submission, SubmitArray(submission, missing));
        }

        Console.WriteLine($"'swarm status {BatchJob.Quote(folder)}' shows how far it is.");
        return ExitCode.Done;
    }

    private RunSet Missing(IEnumerable<string> stores, RunSet underWay)
    {
        var finished = new Census(stores).Finished;
        return new RunSet(plan.Keys().Where(key => !finished.Contains(key) && !underWay.Contains(key)));
    }

    private Submission NextSubmission(RunSet missing) =>
        Submission.Next(folder, plan, (int)Math.Min(Settings.Shards, missing.Count));

    private string SubmitArray(Submission submission, RunSet missing)
    {
        var tasks = submission.Tasks.Count();
        try
        {
            submission.Write(snapshot, Shard.Deal(plan, tasks, missing.Contains));
            invocation.Cancellation.ThrowIfCancellationRequested();
            var id = BatchJob.Array(submission, Settings, Swarm).Submit();
            Console.WriteLine(
                $"Submitted {Wording.Count(missing.Count, "run")} as job {id}, an array of "
                    + $"{Wording.Count(tasks, "task")}."
            );
            return id;
        }
        catch (InputException)
        {
            Directory.Delete(submission.Folder, recursive: true);
            throw;
        }
    }

    private void SubmitMerge(Submission submission, string arrayId)
    {
        try
        {
            Console.WriteLine(
                $"Job {BatchJob.Merge(submission, Settings, Swarm, arrayId).Submit()} merges and writes the report "
                    + $"after job {arrayId}."
            );
        }
        catch (InputException error)
        {
            // No longer bad input: runs are under way.
            throw new InvalidOperationException(
                $"{error.Message}\nJob {arrayId} goes on, but no job will merge its results. Run the same command "
                    + "again, now or when it has ended.",
                error
            );
        }
    }
}
