using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Observations;

internal static class Contours
{
    /// <summary>The names of the two variables that a snapshot holds.</summary>
    public static string[] AxesOf(CellInfo cell) =>
        [
            .. Enumerable
                .Range(0, 2)
                .Select(j => cell.VariableNames.ElementAtOrDefault(j) ?? (j < cell.Key.Dimension ? $"x{j + 1}" : "")),
        ];

    /// <summary>
    /// Each value's rank, from 0 for the best to 1 for the worst and for a failed one. Contours of ranks are contours
    /// of the values, but show a narrow valley as well as the slopes around it.
    /// </summary>
    public static double[][] Levels(Landscape landscape, bool maximize)
    {
        var scores = landscape.Values.SelectMany(row => row).Select(Score);
        var ranks = Ranks.Of(scores).Values;
        return [.. ranks.Select(rank => (rank - 1) / Math.Max(1, ranks.Length - 1)).Chunk(landscape.X.Length)];

        double Score(double value) =>
            !double.IsFinite(value) ? double.PositiveInfinity
            : maximize ? -value
            : value;
    }
}
