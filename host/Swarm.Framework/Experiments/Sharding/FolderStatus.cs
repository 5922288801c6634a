using Swarm.Experiments.Slurm;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Experiments.Sharding;

internal enum RunState
{
    Done,

    /// <summary>A process or a job that has started may still do it.</summary>
    Running,

    /// <summary>A job that has not started will do it.</summary>
    Queued,
    Failed,
    Missing,
}

/// <summary>How far an experiment is, counting its store, its shards and its Slurm jobs. It only reads.</summary>
internal sealed class FolderStatus
{
    private readonly RunSet _running;
    private readonly RunSet _queued;

    /// <exception cref="InputException">The folder holds no experiment.</exception>
    public FolderStatus(string folder)
    {
        Cluster = new ClusterWork(folder);
        string[] local = [folder, .. StoreMerger.StoresBelow(Path.Combine(folder, ResultStore.ShardsFolder))];
        BeingWritten = [.. local.Where(FolderLock.IsHeld)];
        Census = new Census([.. local, .. Cluster.Tasks.Select(task => task.Store)]);
        Plan = Census.Plan ?? throw ResultStore.NoResults(folder);
        _running = new RunSet(
            Cluster.Tasks.Where(task => task.Job is { IsRunning: true }).SelectMany(task => task.Runs)
        );
        _queued = Cluster.UnderWay();
    }

    public StoredPlan Plan { get; }

    public Census Census { get; }

    public ClusterWork Cluster { get; }

    /// <summary>The folders, of the experiment or of its shards, in which a process is at work.</summary>
    public IReadOnlyList<string> BeingWritten { get; }

    public RunState StateOf(RunKey run) =>
        Census.Finished.Contains(run) ? RunState.Done
        : _queued.Contains(run) && !_running.Contains(run) ? RunState.Queued
        : Census.Failures.ContainsKey(run) ? RunState.Failed
        : _running.Contains(run) || BeingWritten.Count > 0 ? RunState.Running
        : RunState.Missing;
}
