using Swarm.Results;

namespace Swarm.Store;

/// <summary>Which runs several stores hold between them. It only reads.</summary>
internal sealed class Census
{
    /// <param name="folders">Their folders; those without a store yet are passed over.</param>
    public Census(IEnumerable<string> folders)
    {
        var failures = new Dictionary<RunKey, string>();
        foreach (var folder in folders)
        {
            using var store = ResultStore.TryOpen(folder);
            Plan ??= store?.Plan;
            Finished.AddRange(store?.Finished() ?? []);
            foreach (var record in store?.Failed() ?? [])
            {
                failures[record.Key] = record.Failure!;
            }
        }

        Failures = failures.Where(failure => !Finished.Contains(failure.Key)).ToDictionary();
    }

    /// <summary>The first store's plan.</summary>
    public StoredPlan? Plan { get; }

    public RunSet Finished { get; } = new();

    /// <summary>What was thrown by the runs that no store has a result of.</summary>
    public IReadOnlyDictionary<RunKey, string> Failures { get; }
}
