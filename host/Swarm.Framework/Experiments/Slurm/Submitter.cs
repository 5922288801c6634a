using Swarm.Experiments.Planning;
using Swarm.Experiments.Running;
using Swarm.Experiments.Sharding;
using Swarm.Framework;
using Swarm.Hosting;
using Swarm.Results;
using Swarm.Store;
using Swarm.Text;

namespace Swarm.Experiments.Slurm;

/// <summary>
/// Submits the runs of a plan that are neither stored nor queued, as a job array and a job that merges after it.
/// </summary>
internal sealed class Submitter(
    SwarmHost host,
    ExperimentPlan plan,
    Snapshot snapshot,
    RunOptions options,
    IReadOnlyList<string> swarm,
    Action<string> tell
)
{
    private SlurmSettings Settings => plan.File.Slurm;

    private string Folder => options.Folder!;

    /// <summary>Tells of the scripts, and writes nothing.</summary>
    public StoredResults? Preview()
    {
        var cluster = new ClusterWork(Folder);
        if (cluster.Warning is { } warning)
        {
            Warn(warning);
        }

        LateObservers.Warn(plan, Folder, Warn);
        ExperimentSession.Preview(
            Folder,
            Upgrade.Resume(host, plan, Folder, Warn),
            share: null,
            options.AcceptRebuiltPlugins
        );
        var missing = Missing([Folder, .. cluster.Tasks.Select(task => task.Store)], cluster.UnderWay());

        tell($"{Words.Count(missing.Count, "run")} to submit, into {Folder}.");
        if (missing.Count > 0)
        {
            var submission = NextSubmission(missing);
            foreach (
                var job in (BatchJob[])
                    [
                        BatchJob.Array(submission, Settings, swarm),
                        BatchJob.Merge(submission, Settings, swarm, "ARRAY_JOB_ID"),
                    ]
            )
            {
                tell($"\n{job.CommandLine}\n{job.Script}");
            }
        }

        return null;
    }

    /// <summary>Returns the results if there is nothing to submit or to wait for.</summary>
    public StoredResults? Submit(CancellationToken cancellation)
    {
        using var store = StoreWriter.Open(Folder);
        var cluster = new ClusterWork(Folder);
        var underWay = cluster.QueueError is { } error ? throw error : cluster.UnderWay();
        cluster.Collect(store, cancellation);
        LateObservers.Warn(plan, Folder, Warn);
        store.Adopt(Upgrade.Resume(host, plan, Folder, Warn).ToStored(), options.AcceptRebuiltPlugins, underWay);

        var missing = Missing([Folder], underWay);
        if (missing.Count == 0 && underWay.Count == 0)
        {
            return StoredResults.Publish(Folder, null, cancellation);
        }

        foreach (var task in cluster.LiveArrays)
        {
            tell($"Job {task.Job!.Id} is still queued or running, and its runs are not submitted again.");
            if (!cluster.AwaitsMerge(task.Submission))
            {
                SubmitMerge(task.Submission, task.Job.Id);
            }
        }

        if (missing.Count > 0)
        {
            var submission = NextSubmission(missing);
            SubmitMerge(submission, SubmitArray(submission, missing, cancellation));
        }

        tell($"'swarm status {BatchJob.Quote(Folder)}' shows how far it is.");
        return null;
    }

    private void Warn(string message) => options.OnWarning?.Invoke(message);

    private RunSet Missing(IEnumerable<string> stores, RunSet underWay)
    {
        var finished = new Census(stores).Finished;
        return new RunSet(plan.Keys().Where(key => !finished.Contains(key) && !underWay.Contains(key)));
    }

    private Submission NextSubmission(RunSet missing) =>
        Submission.Next(Folder, plan, (int)Math.Min(Settings.Shards, missing.Count));

    private string SubmitArray(Submission submission, RunSet missing, CancellationToken cancellation)
    {
        var tasks = submission.Tasks.Count();
        try
        {
            submission.Write(snapshot, Shard.Deal(plan, tasks, missing.Contains));
            cancellation.ThrowIfCancellationRequested();
            var id = BatchJob.Array(submission, Settings, swarm).Submit();
            tell(
                $"Submitted {Words.Count(missing.Count, "run")} as job {id}, an array of "
                    + $"{Words.Count(tasks, "task")}."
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
            tell(
                $"Job {BatchJob.Merge(submission, Settings, swarm, arrayId).Submit()} merges and writes the report "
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
