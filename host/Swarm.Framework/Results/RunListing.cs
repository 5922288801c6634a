using Swarm.Text;

namespace Swarm.Results;

/// <summary>Names runs briefly: a line for each of the first cells, with its runs as ranges.</summary>
internal static class RunListing
{
    private const int MostCells = 20;
    private const int MostRanges = 12;

    public static IReadOnlyList<string> Lines(
        string state,
        IEnumerable<RunKey> keys,
        IReadOnlyDictionary<RunKey, string>? reasons = null
    )
    {
        var runs = new RunSet(keys);
        if (runs.Count == 0)
        {
            return [];
        }

        List<string> lines = [$"{Words.Count(runs.Count, "run")} {state}:"];
        var cells = keys.Select(key => key.Cell).Distinct().ToList();
        foreach (var cell in cells.Take(MostCells))
        {
            var reason = reasons?[new RunKey(cell, runs.Of(cell).First())].Split('\n')[0];
            lines.Add($"  {cell}: run {Ranges(runs.Of(cell))}{(reason is null ? "" : $": {reason}")}");
        }

        if (cells.Count > MostCells)
        {
            lines.Add($"  and runs of {cells.Count - MostCells} more pairs of algorithm and problem");
        }

        return lines;
    }

    private static string Ranges(IEnumerable<int> runs)
    {
        // Along a range, a number's distance from its position stays the same.
        var ranges = runs.Index()
            .GroupBy(run => run.Item - run.Index, run => run.Item)
            .Select(range => range.Count() == 1 ? $"{range.First()}" : $"{range.First()}-{range.Last()}")
            .ToList();
        return string.Join(", ", ranges.Count > MostRanges ? ranges.Take(MostRanges).Append("…") : ranges);
    }
}
