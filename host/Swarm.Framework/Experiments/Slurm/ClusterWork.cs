using Swarm.Results;
using Swarm.Store;

namespace Swarm.Experiments.Slurm;

/// <summary>One task of a submission, with its job unless Slurm has forgotten it.</summary>
internal sealed record ClusterTask(Submission Submission, int Index, SlurmJob? Job)
{
    /// <summary>Whether it is queued or running.</summary>
    public bool IsLive => Job is { HasEnded: false };

    public string Store => Submission.StoreOf(Index);

    public IEnumerable<RunKey> Runs => Submission.RunsOf(Index);
}

/// <summary>
/// What a folder has on the cluster. Read it before the tasks' stores: a task that it shows as ended has then stored
/// all that it ever will, so no run is taken for missing that is still to come.
/// </summary>
internal sealed class ClusterWork
{
    private readonly List<Submission> _submissions;
    private readonly List<SlurmJob> _jobs = [];

    /// <summary>It calls squeue only if the folder has submissions that are not yet collected.</summary>
    public ClusterWork(string folder)
    {
        _submissions = [.. Submission.OpenIn(folder)];
        try
        {
            foreach (var there in _submissions.GroupBy(submission => submission.Clusters))
            {
                var names = there.SelectMany(submission => (string[])[submission.Name, submission.MergeName]);
                _jobs.AddRange(SlurmClient.Find(there.Key, names));
            }
        }
        catch (InputException error)
        {
            QueueError = error;
            _jobs.Clear();
        }

        // A job that was requeued may be listed twice.
        var jobs = _jobs.ToLookup(job => (job.Name, job.Task));
        Tasks =
        [
            .. _submissions.SelectMany(submission =>
                submission.Tasks.Select(task => new ClusterTask(
                    submission,
                    task,
                    jobs[(submission.Name, task)].MinBy(job => job.HasEnded)
                ))
            ),
        ];
    }

    /// <summary>
    /// Why Slurm could not be asked, as in a folder that was copied from the cluster. No task then counts as live.
    /// </summary>
    public InputException? QueueError { get; }

    public IReadOnlyList<ClusterTask> Tasks { get; }

    /// <summary>A live task of each array that has one.</summary>
    public IEnumerable<ClusterTask> LiveArrays => Tasks.Where(task => task.IsLive).DistinctBy(task => task.Submission);

    /// <summary>What the user should know if Slurm could not be asked.</summary>
    public string? Warning =>
        QueueError is { } error
            ? $"Slurm cannot be asked about this folder's jobs, so they count as ended. {error.Message}"
            : null;

    /// <summary>Before work here: what Slurm's jobs have done, or are about to do, is not done again.</summary>
    public static void CollectIdle(
        string folder,
        StoreWriter store,
        Action<string> warn,
        CancellationToken cancellation
    )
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

        if (cluster.Warning is { } warning)
        {
            warn(warning);
        }

        cluster.Collect(store, cancellation);
    }

    /// <summary>The runs of live tasks, finished ones included.</summary>
    public RunSet UnderWay() => new(Tasks.Where(task => task.IsLive).SelectMany(task => task.Runs));

    public bool AwaitsMerge(Submission submission) =>
        _jobs.Any(job => job.Name == submission.MergeName && !job.HasEnded);

    /// <summary>Copies what the tasks have stored so far into the folder's store.</summary>
    public void Collect(StoreWriter store, CancellationToken cancellation)
    {
        var live = LiveArrays.Select(task => task.Submission).ToList();
        _submissions.ForEach(submission =>
            submission.Collect(store, hasEnded: QueueError is null && !live.Contains(submission), cancellation)
        );
    }
}
