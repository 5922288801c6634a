using MathNet.Numerics.Distributions;
using Swarm.Analysis.Statistics;

namespace Swarm.Tuning.Racing;

/// <summary>The test of a race. It sees only ranks, so problems of any scale count alike.</summary>
internal static class Elimination
{
    public static double[] RankSums(IReadOnlyList<Ranks> instances) =>
        [.. instances[0].Values.Select((_, entrant) => instances.Sum(ranks => ranks.Values[entrant]))];

    /// <summary>
    /// For each entrant, whether it is significantly worse than the best: by Friedman's test and then Conover's, or
    /// between two by the sign test.
    /// </summary>
    public static bool[] Losers(IReadOnlyList<Ranks> instances)
    {
        var sums = RankSums(instances);
        var margin =
            sums.Length > 2 ? ConoverMargin(instances, sums)
            : sums.Length == 2 && TwoDiffer(instances) ? 0
            : double.PositiveInfinity;
        return [.. sums.Select(sum => sum - sums.Min() > margin)];
    }

    /// <summary>
    /// By how much a rank sum must exceed the least; infinite if Friedman's test finds no difference.
    /// </summary>
    public static double ConoverMargin(IReadOnlyList<Ranks> instances, double[] sums)
    {
        double n = instances.Count,
            k = sums.Length;
        var squares = instances.Sum(ranks => ranks.Values.Sum(rank => rank * rank));
        var between = sums.Sum(sum => sum * sum);
        var statistic =
            (k - 1) * (between - (n * n * k * (k + 1) * (k + 1) / 4)) / (squares - (n * k * (k + 1) * (k + 1) / 4));
        var freedom = (n - 1) * (k - 1);
        return statistic > ChiSquared.InvCDF(k - 1, 1 - Significance.Level)
            ? StudentT.InvCDF(0, 1, freedom, 1 - (Significance.Level / 2))
                * Math.Sqrt(2 * ((n * squares) - between) / freedom)
            : double.PositiveInfinity;
    }

    // Five instances are too few for the sign test, so one that lost them all is dropped as well.
    private static bool TwoDiffer(IReadOnlyList<Ranks> instances)
    {
        double[] signs = [.. instances.Select(ranks => ranks.Values[0] - ranks.Values[1])];
        return Math.Abs(signs.Sum()) == signs.Length || SignedRankTest.Of(signs).P < Significance.Level;
    }
}
