using Swarm.Experiments.Planning;
using Swarm.Experiments.Slurm;
using Swarm.Hosting;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Framework;

/// <summary>What the jobs of <see cref="Experiment.Submit"/> do, through the command <c>swarm slurm-job</c>.</summary>
public static class SlurmJobs
{
    /// <summary>Another submission's merge, or the user, may be writing the folder just then.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromHours(1);

    /// <summary>
    /// Opens one task of a submission's array. It changes the process's working folder to the submitter's.
    /// </summary>
    public static Execution OpenTask(
        string submissionFolder,
        int task,
        RunOptions options,
        CancellationToken cancellation = default
    )
    {
        var submission = Submission.Read(submissionFolder);
        var snapshot = Snapshot.Read(submission.Folder);
        if (Directory.Exists(snapshot.WorkingFolder))
        {
            Environment.CurrentDirectory = snapshot.WorkingFolder;
        }

        var host = new SwarmHost(snapshot.Host);
        var plan = Upgrade.Resume(host, snapshot.Plan(host, submission.Folder), submission.ResultsFolder, _ => { });
        return new Execution(
            new Experiment(host, plan),
            submission.StoreOf(task),
            options,
            new RunSet(submission.RunsOf(task)),
            cancellation
        )
        {
            OwnHost = host,
        };
    }

    /// <summary>Merges the stores of a submission's tasks, and writes the report. Dispose of the results.</summary>
    public static StoredResults Merge(string submissionFolder, CancellationToken cancellation = default)
    {
        var submission = Submission.Read(submissionFolder);
        using var store = StoreWriter.Open(submission.ResultsFolder, Patience);
        submission.Collect(store, hasEnded: true, cancellation);
        return StoredResults.Publish(submission.ResultsFolder, null, cancellation);
    }
}
