using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>
/// Wilcoxon's signed-rank test of paired differences, first minus second. Zeros are dropped. It is exact up to 50
/// differences, with ties too, and normal with a correction for ties above that.
/// </summary>
/// <param name="Lower">
/// The sum of the ranks of the pairs in which the first is lower, so better: the R+ of papers.
/// </param>
/// <param name="Higher">That of the others, R−.</param>
/// <param name="P">The p-value.</param>
/// <param name="Outcome">How the first fares.</param>
internal sealed record SignedRankTest(double Lower, double Higher, double P, Outcome Outcome)
{
    /// <summary>The fewest pairs that can give a significant result.</summary>
    public const int FewestPairs = 6;

    private const int MostExact = 50;

    /// <summary>Of pairs of results. A difference in violation outranks any in the score.</summary>
    public static SignedRankTest OfPairs(List<(CellInfo Cell, Standing First, Standing Second)> pairs)
    {
        var differences = pairs.ConvertAll(pair => Difference(pair.First, pair.Second));

        // The test ranks the sizes of the differences, which carry the rounding of the results.
        var sizes = Rounding.Tie(
            differences.ConvertAll(Math.Abs),
            k => Rounding.SizeOf(pairs[k].Cell, pairs[k].First.Score)
        );
        return Of(differences.Zip(sizes, (difference, size) => double.CopySign(size, difference)).ToList());
    }

    public static SignedRankTest Of(IReadOnlyList<double> differences)
    {
        var kept = differences.Where(difference => difference != 0).ToList();
        var ranks = Ranks.Of(kept.Select(Math.Abs));
        double n = kept.Count,
            total = n * (n + 1) / 2;
        var lower = ranks.Values.Where((_, k) => kept[k] < 0).Sum();
        var p =
            n <= MostExact
                ? Math.Min(1, 2 * ChanceUpTo(Math.Min(lower, total - lower), ranks.Values))
                : Significance.OfNormal(
                    (lower - (total / 2)) / Math.Sqrt((total * ((2 * n) + 1) / 12) - (ranks.Ties / 48))
                );
        return new(
            lower,
            total - lower,
            p,
            differences.Count < FewestPairs ? Outcome.TooFew : Significance.Judge(p, lower > total / 2)
        );
    }

    private static double Difference(Standing first, Standing second) =>
        first == second ? 0
        : first.Violation == second.Violation ? first.Score - second.Score
        : (first.Violation - second.Violation) * double.PositiveInfinity;

    /// <summary>
    /// The chance that the ranks, each taken on the toss of a coin, add up to at most this. Doubled, shared ranks are
    /// whole too.
    /// </summary>
    private static double ChanceUpTo(double sum, double[] ranks)
    {
        var counts = new double[(int)(2 * sum) + 1];
        counts[0] = 1;
        foreach (var rank in ranks)
        {
            for (int k = counts.Length - 1, doubled = (int)(2 * rank); k >= doubled; k--)
            {
                counts[k] += counts[k - doubled];
            }
        }

        return Math.ScaleB(counts.Sum(), -ranks.Length);
    }
}
