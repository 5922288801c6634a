using Swarm.Experiments.Sharding;
using Swarm.Store;
using Swarm.Text;

namespace Swarm.Framework;

/// <summary>Work on an experiment that is spread over several stores.</summary>
public static class Shards
{
    /// <summary>
    /// Joins stores of one experiment into the folder that the options name, and writes its report. Dispose of the
    /// results.
    /// </summary>
    /// <param name="inputs">Folders that each hold a store, or hold folders that do.</param>
    /// <param name="options">The folder, which keeps the runs that it has.</param>
    /// <param name="tell">Told how many runs were new.</param>
    /// <param name="cancellation">Stops it, with nothing merged.</param>
    public static StoredResults Merge(
        IEnumerable<string> inputs,
        RunOptions options,
        Action<string>? tell = null,
        CancellationToken cancellation = default
    )
    {
        var folder = options.Folder ?? throw new InputException("Merging needs a folder for its results.");
        var merger = new StoreMerger(inputs, folder, options.AcceptRebuiltPlugins, cancellation);
        using var store = StoreWriter.Open(folder);
        var added = merger.MergeInto(store);
        tell?.Invoke(
            $"Merged {Words.Count(added, "new run")} from {Words.Count(merger.Folders.Count, "store")} into {folder}."
        );
        return StoredResults.Publish(folder, null, cancellation);
    }

    /// <summary>
    /// Which runs are done, running, queued, failed and missing, counting a folder's store, its shards and its Slurm
    /// jobs.
    /// </summary>
    public static IReadOnlyList<TextBlock> Status(string folder, Action<string>? warn = null)
    {
        var status = new FolderStatus(folder);
        if (status.Cluster.Warning is { } warning)
        {
            warn?.Invoke(warning);
        }

        return StatusText.Of(status);
    }
}
