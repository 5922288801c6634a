using Swarm.Experiments.Planning;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Experiments.Running;

/// <summary>
/// An experiment in its folder, which no other process can write meanwhile. It computes the runs that the store lacks.
/// </summary>
internal sealed class ExperimentSession
{
    private readonly StoreWriter _store;

    /// <param name="store">The folder's store, which stays the caller's to dispose.</param>
    /// <param name="plan">The experiment.</param>
    /// <param name="share">The runs to do; null for all.</param>
    /// <param name="acceptRebuiltPlugins">Whether other builds of the plugins may add to the stored runs.</param>
    /// <exception cref="InputException">The plan no longer matches the stored runs.</exception>
    public ExperimentSession(
        StoreWriter store,
        ExperimentPlan plan,
        RunSet? share = null,
        bool acceptRebuiltPlugins = false
    )
    {
        _store = store;
        store.Adopt(plan.ToStored(), acceptRebuiltPlugins);
        using var stored = ResultStore.Open(store.Folder);
        Workload = new Workload(plan, stored, share);
    }

    public Workload Workload { get; }

    /// <summary>What a session would have to do, with the same refusals. It writes nothing.</summary>
    public static Workload Preview(string folder, ExperimentPlan plan, RunSet? share, bool acceptRebuiltPlugins)
    {
        StoreWriter.RefuseForeignFiles(folder);
        using var store = ResultStore.TryOpen(folder);
        if (store is not null)
        {
            Changes.Refuse(
                store.Path,
                store.Plan.Cells.Where(cell => cell.HasRuns),
                plan.ToStored(),
                acceptRebuiltPlugins
            );
        }

        var relabelled = store is null
            ? null
            : Changes.Relabelled(store.Plan.Cells, plan.ToStored(), acceptRebuiltPlugins);
        return new Workload(plan, store, share, relabelled?.ToDictionary(pair => pair.Value.Key, pair => pair.Key));
    }

    /// <summary>
    /// Computes and stores the missing runs. However it ends, the runs that had ended are committed if the disk takes
    /// them.
    /// </summary>
    /// <exception cref="IOException">The store cannot be written.</exception>
    public void Run(Runner runner, CancellationToken cancellation) =>
        Compute(_store, runner, Workload.Runs(), Workload.Count, cancellation);

    /// <summary>The same for any runs of a store. It tells of each as it ends, one call at a time.</summary>
    public static void Compute(
        StoreWriter store,
        Runner runner,
        IEnumerable<PlannedRun> runs,
        Action<RunRecord> onEnded,
        CancellationToken cancellation
    )
    {
        using var queue = new CommitQueue(store);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, queue.Broken);
        try
        {
            runner.Run(runs, Keep, stop.Token);
        }
        finally
        {
            queue.Complete();
        }

        cancellation.ThrowIfCancellationRequested();

        void Keep(PlannedRun run, RunRecord record)
        {
            queue.Add(record);
            onEnded(record);
        }
    }
}
