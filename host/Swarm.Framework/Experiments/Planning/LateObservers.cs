using System.Text.Json;
using System.Text.Json.Nodes;
using Swarm.Hosting.Configuration;
using Swarm.Results;
using Swarm.Store;
using Swarm.Text;

namespace Swarm.Experiments.Planning;

/// <summary>Observers change no result, so a store accepts new ones. But its runs are not made again.</summary>
internal static class LateObservers
{
    /// <summary>Call it before the folder adopts the plan.</summary>
    public static void Warn(ExperimentPlan plan, string folder, Action<string> warn)
    {
        var observers = plan.File.Observe?.AsList ?? [];
        using var store = observers.Count == 0 ? null : ResultStore.TryOpen(folder);
        var keys = plan.Cells.Select(cell => cell.Key).ToHashSet();
        if (store?.Plan.Cells.Where(cell => cell.HasRuns && keys.Contains(cell.Key)).ToList() is not [_, ..] begun)
        {
            return;
        }

        // The stored file names the observers from the first time on, so it alone would warn only once.
        var before = begun.Exists(cell => HasNotes(store.RowsOf(cell).First())) ? ObserversIn(store.Plan.Source) : [];
        var late = observers.Where(node => !before.Exists(old => JsonNode.DeepEquals(old, node.ToJson()))).ToList();
        if (late.Count > 0)
        {
            warn(
                $"The runs in {folder} have no notes of {Words.List(late.Select(node => node.ToInline()))}, and "
                    + "'observe' applies only to runs that are still to do. To watch them all, use another folder "
                    + "with --out."
            );
        }
    }

    private static bool HasNotes(RunRow row) =>
        row.ToResult().Observations.Any(note => note.Series != RunResult.FrontSeries);

    private static List<JsonNode?> ObserversIn(string source)
    {
        var file = JsonNode.Parse(source, null, new JsonDocumentOptions { MaxDepth = Json.Compact.MaxDepth });
        var observe = (file as JsonObject)?.FirstOrDefault(entry => Settings.SameKey(entry.Key, "observe")).Value;
        return observe is JsonArray several ? [.. several] : [observe];
    }
}
