using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Framework;
using Swarm.Results;

namespace Swarm.Analysis.Fronts;

/// <summary>The fronts that a report shows: a typical one of each algorithm.</summary>
internal static class FrontCharts
{
    public const string Note = "Of each algorithm, the run with the median hypervolume.";

    // These keep a page small enough to open; fronts.csv has everything.
    public const int MostVariables = 50;
    private const int MostTruePoints = 1000;

    /// <summary>Of runs that are scored by their hypervolume.</summary>
    public static IReadOnlyList<FrontPoint> Typical(IReadOnlyList<RunRecord> records)
    {
        var runs = records
            .Select(record => record.Result)
            .OfType<RunResult>()
            .Where(run => run.Front.Count > 0)
            .ToList();
        return runs.Count == 0 ? [] : runs.OrderBy(run => run.Value).ElementAt((runs.Count - 1) / 2).Front;
    }

    public static string[] Names(IEnumerable<Goal> objectives) =>
        [.. objectives.Select(objective => objective.Maximize ? $"{objective.Name} (max)" : objective.Name)];

    public static FrontChart Of(
        ProblemSamples problem,
        IEnumerable<(string Algorithm, IReadOnlyList<FrontPoint> Points)> fronts
    )
    {
        var cell = problem.Cell;

        var stride = 1 + ((cell.TrueFront.Count - 1) / MostTruePoints);
        return new(
            $"Fronts on {problem.Title}",
            Names(cell.Objectives),
            [.. cell.VariableNames.Take(MostVariables)],
            [.. fronts.Select(front => new ChartFront(front.Algorithm, [.. front.Points.Select(Shown)]))]
        )
        {
            TrueFront = [.. cell.TrueFront.Where((_, k) => k % stride == 0)],
            Note = Note + (cell.TrueFront.Count > 0 && cell.Objectives.Count <= 3 ? " The true front is grey." : ""),
        };

        static ChartPoint Shown(FrontPoint point) =>
            new(point.Values, [.. point.Point.Take(MostVariables).Select(value => Wording.Number(value, "G7"))]);
    }
}
