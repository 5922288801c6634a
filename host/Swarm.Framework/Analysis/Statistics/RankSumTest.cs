namespace Swarm.Analysis.Statistics;

/// <summary>
/// The Wilcoxon rank-sum (Mann–Whitney) test of two independent samples. As in SciPy, it is exact if there are no ties
/// and one sample has at most 8 members, and otherwise normal, corrected for ties and continuity.
/// </summary>
/// <param name="U">The number of pairs in which the first sample's member is the higher; a tie counts half.</param>
/// <param name="P">The p-value; NaN if a sample is empty.</param>
/// <param name="A12">
/// Vargha and Delaney's (2000) effect size: the chance that a member of the first is lower, so better, than one of the
/// second.
/// </param>
/// <param name="Outcome">How the first fares.</param>
internal sealed record RankSumTest(double U, double P, double A12, Outcome Outcome)
{
    /// <summary>The fewest runs of each algorithm that can give a significant result.</summary>
    public const int FewestRuns = 4;

    private const int MostExact = 8;

    /// <summary>Of plain numbers, among which differences of rounding size are ties.</summary>
    public static RankSumTest Of(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var all = Rounding.Tie([.. first, .. second]);
        return Of<double>(all[..first.Count], all[first.Count..]);
    }

    public static RankSumTest Of<T>(IReadOnlyList<T> first, IReadOnlyList<T> second)
        where T : IComparable<T>
    {
        if (first.Count == 0 || second.Count == 0)
        {
            return new(double.NaN, double.NaN, double.NaN, Outcome.TooFew);
        }

        var ranks = Ranks.Of(first.Concat(second));
        double pairs = (double)first.Count * second.Count,
            all = first.Count + second.Count;
        var (small, large) = (Math.Min(first.Count, second.Count), Math.Max(first.Count, second.Count));
        var u = ranks.Values.Take(first.Count).Sum() - (first.Count * (first.Count + 1.0) / 2);
        var variance = pairs / 12 * (all + 1 - (ranks.Ties / (all * (all - 1))));
        var distance = Math.Abs(u - (pairs / 2)) - 0.5;
        var p =
            distance <= 0 ? 1
            : ranks.Ties == 0 && small <= MostExact
                ? Math.Min(1, 2 * OrdersUpTo((int)Math.Min(u, pairs - u), small, large) / Orders(small, large))
            : Significance.OfNormal(distance / Math.Sqrt(variance));
        var tooFew = small < FewestRuns && 2 / Orders(small, large) >= Significance.Level;
        return new(u, p, 1 - (u / pairs), tooFew ? Outcome.TooFew : Significance.Judge(p, u < pairs / 2));
    }

    /// <summary>The number of ways to interleave two samples.</summary>
    private static double Orders(int small, int large) =>
        Enumerable.Range(1, small).Aggregate(1.0, (count, i) => count * (large + i) / i);

    /// <summary>
    /// How many of them give at most this U: the coefficients of Π (1 − q^(large + i)) / (1 − q^i), the Gaussian
    /// binomial.
    /// </summary>
    private static double OrdersUpTo(int u, int small, int large)
    {
        var counts = new double[u + 1];
        counts[0] = 1;
        for (var i = 1; i <= small; i++)
        {
            for (var k = u; k >= large + i; k--)
            {
                counts[k] -= counts[k - large - i];
            }

            for (var k = i; k <= u; k++)
            {
                counts[k] += counts[k - i];
            }
        }

        return counts.Sum();
    }
}
