using MathNet.Numerics;

namespace Swarm.Analysis.Statistics;

/// <summary>
/// Friedman's test of several algorithms over several problems, with the follow-ups of Demšar (2006).
/// </summary>
/// <param name="MeanRanks">Each algorithm's rank, averaged over the problems.</param>
/// <param name="ChiSquared">The statistic, corrected for ties.</param>
/// <param name="P">The p-value of "all are alike".</param>
/// <param name="HolmP">
/// Each algorithm's p-value against the best ranked, with Holm's correction; NaN for that one itself.
/// </param>
/// <param name="CriticalDifference">
/// Nemenyi's: the least gap in mean rank at which any two algorithms differ significantly.
/// </param>
internal sealed record FriedmanTest(
    double[] MeanRanks,
    double ChiSquared,
    double P,
    double[] HolmP,
    double CriticalDifference
)
{
    /// <param name="problems">For each of at least one problem, the ranks of the same algorithms.</param>
    public static FriedmanTest Of(IReadOnlyList<Ranks> problems)
    {
        double n = problems.Count,
            k = problems[0].Values.Length;
        double[] means =
        [
            .. problems[0].Values.Select((_, algorithm) => problems.Sum(problem => problem.Values[algorithm]) / n),
        ];
        var spread = means.Sum(mean => Math.Pow(mean - ((k + 1) / 2), 2));
        var chiSquared =
            spread == 0
                ? 0
                : 12
                    * n
                    * spread
                    / (k * (k + 1))
                    / (1 - (problems.Sum(problem => problem.Ties) / (n * k * ((k * k) - 1))));

        var best = Array.IndexOf(means, means.Min());
        var standardError = Math.Sqrt(k * (k + 1) / (6 * n));
        return new(
            means,
            chiSquared,
            spread == 0 ? 1 : SpecialFunctions.GammaUpperRegularized((k - 1) / 2, chiSquared / 2),
            Significance.Holm([
                .. means.Select(
                    (mean, algorithm) =>
                        algorithm == best ? double.NaN : Significance.OfNormal((mean - means[best]) / standardError)
                ),
            ]),
            k < 2 ? double.NaN : CriticalRange(means.Length) / Constants.Sqrt2 * standardError
        );
    }

    /// <summary>
    /// The range that k standard normal numbers exceed with the chance of the significance level. Tables of it end at k
    /// = 10 or 20.
    /// </summary>
    private static double CriticalRange(int k)
    {
        double low = 0,
            high = 16;
        while (high - low > 1e-9)
        {
            var middle = (low + high) / 2;
            (low, high) = ChanceOfRangeUpTo(middle, k) < 1 - Significance.Level ? (middle, high) : (low, middle);
        }

        return low;
    }

    /// <summary>
    /// k·∫ φ(z)·(Φ(z + range) − Φ(z))^(k − 1) dz, by the trapezoid rule, which is all but exact for so smooth a bell.
    /// </summary>
    private static double ChanceOfRangeUpTo(double range, int k)
    {
        const double Step = 0.125;
        var sum = 0.0;
        for (var z = -9.0; z <= 9; z += Step)
        {
            var between =
                (SpecialFunctions.Erf((z + range) / Constants.Sqrt2) - SpecialFunctions.Erf(z / Constants.Sqrt2)) / 2;
            sum += Math.Exp(-z * z / 2) * Math.Pow(between, k - 1);
        }

        return k * sum * Step / Constants.Sqrt2Pi;
    }
}
