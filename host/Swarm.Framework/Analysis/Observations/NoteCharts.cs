using Swarm.Analysis.Findings;

namespace Swarm.Analysis.Observations;

/// <summary>A chart of what was observed on one problem. Those of one kind share a place in the report.</summary>
internal sealed record NoteChart(string Kind, LineChart Chart)
{
    /// <summary>Whether each curve is an algorithm's.</summary>
    public bool ByAlgorithm { get; init; }
}

/// <summary>
/// A chart for each series, with a curve for each algorithm that has it, and one of each algorithm's leaders.
/// </summary>
internal static class NoteCharts
{
    private const string LeaderKind = "Who holds the best";

    public static IEnumerable<NoteChart> Of(IReadOnlyList<(string Algorithm, CellNotes Notes)> cells)
    {
        var curves = cells.SelectMany(cell =>
            cell.Notes.Curves.Select(curve => (Series: curve.Name, Curve: curve with { Name = cell.Algorithm }))
        );
        foreach (var series in curves.GroupBy(item => item.Series, item => item.Curve))
        {
            yield return OfSeries(series.Key, [.. series]);
        }

        foreach (var (algorithm, notes) in cells.Where(cell => cell.Notes.Leaders.Count > 0))
        {
            var chart = new LineChart(algorithm, notes.Leaders)
            {
                XTitle = "evaluations",
                YTitle = notes.Leaders is [var only] ? $"{only.Name}: runs (%)" : "runs (%)",
                Note = "The share of runs whose best point so far was found by each step.",
            };
            yield return new(LeaderKind, chart);
        }
    }

    /// <summary>A series named "kind: name" belongs to that kind; any other is a kind of its own.</summary>
    private static NoteChart OfSeries(string series, List<Curve> curves)
    {
        var parts = series.Split(": ", 2);
        var medians = curves.SelectMany(curve => curve.Y).Where(double.IsFinite).DefaultIfEmpty().ToList();
        var chart = new LineChart(parts[^1], curves)
        {
            XTitle = "evaluations",
            YTitle = parts[^1],
            LogY = medians.Min() > 0 && medians.Max() > 100 * medians.Min(),
            Note = "The median over the runs, in a band from the first quartile to the third.",
        };
        var kind =
            parts[0] == "control"
                ? "Controls"
                : string.Concat(parts[0].Select((letter, k) => k == 0 ? char.ToUpperInvariant(letter) : letter));
        return new(kind, chart) { ByAlgorithm = true };
    }
}
