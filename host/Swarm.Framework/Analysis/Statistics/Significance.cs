using MathNet.Numerics;

namespace Swarm.Analysis.Statistics;

/// <summary>How the first of two samples fares against the second, where lower is better.</summary>
internal enum Outcome
{
    /// <summary>The samples are so small that no result could be significant.</summary>
    TooFew,
    Win,

    /// <summary>No significant difference.</summary>
    Tie,
    Loss,
}

/// <summary>What all tests share. Every p-value is two-sided.</summary>
internal static class Significance
{
    public const double Level = 0.05;

    public static Outcome Judge(double p, bool firstIsLower) =>
        double.IsNaN(p) ? Outcome.TooFew
        : p >= Level ? Outcome.Tie
        : firstIsLower ? Outcome.Win
        : Outcome.Loss;

    /// <summary>The chance that a standard normal number lies at least this far from 0.</summary>
    public static double OfNormal(double z) => SpecialFunctions.Erfc(Math.Abs(z) / Constants.Sqrt2);

    /// <summary>
    /// Holm's (1979) adjusted p-values, in the order given. A NaN is a test that was not made: it stays, and does not
    /// count.
    /// </summary>
    public static double[] Holm(IReadOnlyList<double> p)
    {
        double[] adjusted = [.. p];
        var order = Enumerable.Range(0, p.Count).Where(k => !double.IsNaN(p[k])).OrderBy(k => p[k]).ToList();
        var highest = 0.0;
        for (var place = 0; place < order.Count; place++)
        {
            adjusted[order[place]] = highest = Math.Max(highest, Math.Min(1, (order.Count - place) * p[order[place]]));
        }

        return adjusted;
    }
}
