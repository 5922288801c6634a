using System.Globalization;
using System.Text.Json.Nodes;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Store;

/// <summary>
/// Gathers, in words, why the runs of some cells may not be mixed with those stored under the same labels.
/// </summary>
internal sealed class Changes(bool acceptRebuiltPlugins)
{
    public const string AcceptFlag = "--accept-rebuilt-plugins";

    private const int MostListed = 10;
    private const int LongestValue = 60;

    private readonly OrderedDictionary<string, (CellKey First, int Cells)> _found = [];
    private bool _onlyPlugins = true;

    /// <summary>
    /// Refuses a plan that would mix new runs with stored ones of another kind. A cell without runs is free to change.
    /// </summary>
    /// <exception cref="InputException">With what changed, and what the user can do.</exception>
    public static void Refuse(string store, IEnumerable<StoredCell> inUse, StoredPlan plan, bool acceptRebuiltPlugins)
    {
        var (changes, before) = (new Changes(acceptRebuiltPlugins), inUse.ToDictionary(cell => cell.Key));
        foreach (var cell in plan.Listed.Where(cell => before.ContainsKey(cell.Key)))
        {
            changes.Compare(before[cell.Key], cell);
        }

        changes.ThrowIfAny(
            store,
            "The experiment no longer matches the runs in this store",
            "Nothing was run, and the stored runs are kept. Undo the change, or use another folder with --out, or "
                + "give what changed a new 'label' so that it runs as a new entry."
        );
    }

    /// <summary>
    /// For each cell of a plan that has no runs, the one that has them under a label which the plan no longer lists.
    /// </summary>
    public static Dictionary<CellKey, StoredCell> Relabelled(
        IReadOnlyCollection<StoredCell> stored,
        StoredPlan plan,
        bool acceptRebuiltPlugins
    )
    {
        var (listed, filled) = (
            plan.Listed.Select(cell => cell.Key).ToHashSet(),
            stored.Where(cell => cell.HasRuns).Select(cell => cell.Key).ToHashSet()
        );
        var orphans = stored
            .Where(cell => cell.HasRuns && !listed.Contains(cell.Key))
            .ToLookup(cell => (cell.Key.Dimension, cell.Info.AlgorithmDefinition, cell.ProblemName));
        var found = new Dictionary<CellKey, StoredCell>();
        foreach (var cell in plan.Listed.Where(cell => !filled.Contains(cell.Key)))
        {
            var alike = orphans[(cell.Key.Dimension, cell.Info.AlgorithmDefinition, cell.ProblemName)];
            if (
                alike.FirstOrDefault(old =>
                    filled.Contains(old.Key) && !new Changes(acceptRebuiltPlugins).Compare(old, cell)
                ) is
                { } same
            )
            {
                filled.Remove(same.Key);
                found[cell.Key] = same;
            }
        }

        return found;
    }

    /// <summary>Notes what differs, and returns whether anything does.</summary>
    public bool Compare(StoredCell before, StoredCell after)
    {
        var settings = OfSettings(before, after).ToList();
        List<string> all = [.. settings, .. acceptRebuiltPlugins ? [] : OfPlugins(before, after)];
        _onlyPlugins &= settings.Count == 0;
        foreach (var change in all)
        {
            _found[change] = _found.TryGetValue(change, out var known)
                ? (known.First, known.Cells + 1)
                : (after.Key, 1);
        }

        return all.Count > 0;
    }

    public void ThrowIfAny(string store, string heading, string remedy)
    {
        if (_found.Count == 0)
        {
            return;
        }

        string?[] lines =
        [
            heading + ":",
            .. _found
                .Take(MostListed)
                .Select(change =>
                    $"  {change.Key}, for "
                    + $"{change.Value.First}{(change.Value.Cells > 1 ? $" and {change.Value.Cells - 1} more" : "")}"
                ),
            _found.Count > MostListed ? $"  and {_found.Count - MostListed} more changes" : null,
            remedy,
            _onlyPlugins
                ? $"If the builds compute the same results, go on with {AcceptFlag}; the store then records both."
                : null,
        ];
        throw new InputException(new SourceLocation(store), string.Join('\n', lines.OfType<string>()));
    }

    private static IEnumerable<string> OfSettings(StoredCell before, StoredCell after)
    {
        var (old, now) = (before.Info, after.Info);
        if (old.IsImported != now.IsImported)
        {
            return ["imported runs have this label"];
        }

        string?[] changes =
        [
            Changed("the seed", before.Seed, after.Seed),
            Changed("the budget", old.Budget, now.Budget),
            Changed("the target", old.TargetError, now.TargetError),
            Changed("the time limit", old.Facts?.TimeLimit, now.Facts?.TimeLimit),
            OfDefinition("the recipe", old.AlgorithmDefinition, now.AlgorithmDefinition),
            Changed("the problem", before.ProblemName, after.ProblemName)
                ?? OfDefinition("the problem", old.ProblemDefinition, now.ProblemDefinition)
                ?? Changed("the best known value", old.BestKnown, now.BestKnown),
        ];
        return changes.OfType<string>();
    }

    private static IEnumerable<string> OfPlugins(StoredCell before, StoredCell after) =>
        after
            .Plugins.GroupBy(plugin => plugin.Name)
            .Where(builds => !builds.Any(build => before.Plugins.Any(known => known.Hash == build.Hash)))
            .Where(builds => !IsUpgrade(before, builds.First()))
            .Select(builds =>
                $"the plugin {builds.Key} was rebuilt: from "
                + $"{Build(before.Plugins.FirstOrDefault(known => known.Name == builds.Key))} to "
                + $"{Build(builds.First())}"
            );

    // From release to release the built-in components keep their results, so an upgrade is no rebuild.
    private static bool IsUpgrade(StoredCell before, PluginInfo now) =>
        now.Name.StartsWith("Swarm.", StringComparison.Ordinal)
        && !before.Plugins.Any(known => known.Name == now.Name && known.Version == now.Version);

    private static string Build(PluginInfo? plugin) =>
        plugin is null ? "none" : $"{plugin.Version} ({plugin.Hash[..Math.Min(8, plugin.Hash.Length)]})";

    private static string? Changed(string what, object? before, object? after) =>
        Equals(before, after)
            ? null
            : string.Create(
                CultureInfo.InvariantCulture,
                $"{what} changed from {before ?? "none"} to {after ?? "none"}"
            );

    private static string? OfDefinition(string what, string before, string after)
    {
        var reading = new System.Text.Json.JsonDocumentOptions { MaxDepth = Json.Compact.MaxDepth };
        return
            before != after
            && FirstDifference(JsonNode.Parse(before, null, reading), JsonNode.Parse(after, null, reading), "")
                is { } difference
            ? $"{what} changed{difference}"
            : null;
    }

    private static string? FirstDifference(JsonNode? before, JsonNode? after, string path)
    {
        if (JsonNode.DeepEquals(before, after))
        {
            return null;
        }

        var parts = (before, after) switch
        {
            (JsonArray old, JsonArray now) when old.Count == now.Count => old.Select(
                (item, i) => FirstDifference(item, now[i], $"{path}.{i}")
            ),
            (JsonObject or JsonValue, JsonObject)
            or (JsonObject, JsonValue)
                when (AsNode(before), AsNode(after)) is var (old, now) && JsonNode.DeepEquals(old["use"], now["use"]) =>
                old.Concat(now).Select(entry => FirstDifference(old[entry.Key], now[entry.Key], $"{path}.{entry.Key}")),
            _ => [],
        };
        return parts.FirstOrDefault(part => part is not null)
            ?? $"{(path.Length > 0 ? " at " + path[1..] : "")} from {Shown(before)} to {Shown(after)}";
    }

    // A component whose options are all at their defaults is a bare name.
    private static JsonObject AsNode(JsonNode? node) =>
        node as JsonObject ?? new JsonObject { ["use"] = node?.DeepClone() };

    private static string Shown(JsonNode? node) =>
        (node?.ToJsonString(Json.Compact) ?? "the default") is var text && text.Length > LongestValue
            ? text[..LongestValue] + "…"
            : text;
}
