using System.Globalization;
using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>
/// Makes numbers equal that differ only by rounding, before any test or rank sees them. "Close" is not transitive, so
/// numbers are sorted and each joins its neighbour's group if it is close to that neighbour.
/// </summary>
internal static class Rounding
{
    /// <summary>
    /// As a share of a number's size. A sum of many terms is often wrong in its last three digits of sixteen.
    /// </summary>
    public const double Tolerance = 1e-12;

    public static bool AreTied(double first, double second) =>
        AreTied(first, second, Math.Max(Math.Abs(first), Math.Abs(second)));

    /// <summary>An error is rounded as coarsely as the value and the best known value that it comes from.</summary>
    public static double SizeOf(CellInfo cell, double score)
    {
        var best = cell.BestKnown ?? 0;
        return Math.Max(Math.Abs(best), Math.Abs(cell.Maximize ? best - score : best + score));
    }

    /// <summary>How many digits it takes to write a number, and a unit in the last of them.</summary>
    public static (int Count, double Unit) DigitsOf(double number)
    {
        var text = Math.Abs(number).ToString("R", CultureInfo.InvariantCulture);
        var count = text.Split('E')[0].Replace(".", "", StringComparison.Ordinal).Trim('0').Length;
        return (count, Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(number))) + 1 - count));
    }

    /// <summary>Each number as the lowest of its group.</summary>
    /// <param name="numbers">None is NaN.</param>
    /// <param name="sizeAt">The size that the number at an index was rounded at, if not its own.</param>
    public static double[] Tie(IReadOnlyList<double> numbers, Func<int, double>? sizeAt = null)
    {
        sizeAt ??= k => Math.Abs(numbers[k]);
        double[] tied = [.. numbers];
        int[] order = [.. Enumerable.Range(0, tied.Length).OrderBy(k => numbers[k])];
        foreach (var (lower, higher) in order.Zip(order.Skip(1)))
        {
            // The finer of the two decides, so that a coarse number cannot swallow a true difference.
            if (AreTied(numbers[lower], numbers[higher], Math.Min(sizeAt(lower), sizeAt(higher))))
            {
                tied[higher] = tied[lower];
            }
        }

        return tied;
    }

    /// <summary>Ties the runs of all algorithms on one problem, and then their means.</summary>
    public static List<Sample> Tie(List<Sample> samples)
    {
        var cell = samples[0].Cell;
        var runs = new Queue<Standing>(Tie(cell, [.. samples.SelectMany(sample => sample.Standings)]));
        var standings = samples.ConvertAll(sample => sample.Standings.Select(_ => runs.Dequeue()).ToList());
        var means = Tie(cell, standings.ConvertAll(Standing.Overall));
        return [.. samples.Select((sample, k) => sample with { Standings = standings[k], Overall = means[k] })];
    }

    private static List<Standing> Tie(CellInfo cell, List<Standing> standings)
    {
        var violations = Tie(standings.ConvertAll(standing => standing.Violation));
        var scores = Tie(standings.ConvertAll(standing => standing.Score), k => SizeOf(cell, standings[k].Score));
        return [.. violations.Zip(scores, (violation, score) => new Standing(violation, score))];
    }

    private static bool AreTied(double first, double second, double size) =>
        double.IsFinite(first - second) && Math.Abs(first - second) <= Tolerance * size;
}
