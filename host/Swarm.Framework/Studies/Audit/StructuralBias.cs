using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Studies.Audit;

/// <summary>
/// On pure noise, an unbiased search ends anywhere in the unit box with equal chance (Kononova et al., Inf. Sci. 298,
/// 2015).
/// </summary>
internal static class StructuralBias
{
    private const string Name = "structural bias";
    private const int FewestRuns = 5;

    /// <summary>By how much a share must differ from the even one to count.</summary>
    private const double Margin = 0.05;

    private static readonly Region[] Regions =
    [
        new("in the middle half of their range", 0.5, x => x is >= 0.25 and < 0.75),
        new("within 5% of a bound", 0.1, x => x is < 0.05 or > 0.95),
        new("in the lower half of their range", 0.5, x => x < 0.5),
    ];

    public static Finding Of(IReadOnlyList<IReadOnlyList<double>> points)
    {
        // A run's coordinates may depend on each other, so each run gives one share, and the t-test is over runs.
        var shares = Regions
            .Select(region => Summary.Of(points.Select(point => (double)point.Count(region.Holds) / point.Count)))
            .ToList();
        var p = Significance.Holm([
            .. shares.Select(
                (share, k) => WelchTest.Of(share.Mean, share.StandardDeviation, share.Count, Regions[k].Even, 0, 2).P
            ),
        ]);
        double Excess(int k) => Math.Abs(shares[k].Mean - Regions[k].Even);
        var hits = Enumerable
            .Range(0, Regions.Length)
            .Where(k => p[k] < Significance.Level && Excess(k) >= Margin)
            .ToList();
        var shown = (hits.Count > 0 ? hits : Enumerable.Range(0, Regions.Length)).MaxBy(Excess);
        var flagged = points.Count >= FewestRuns ? hits.Count > 0 : (bool?)null;
        return new Finding(
            Name,
            flagged,
            $"{Finding.Lead((flagged == true ? "a " : "") + Name, flagged)}. On pure noise, "
                + $"{Wording.Percent(shares[shown].Mean)} of its final coordinates lie {Regions[shown].Words}, "
                + $"where an even spread has {Wording.Percent(Regions[shown].Even)}.",
            new Histogram(
                "Where it ends on pure noise",
                [new Series("final coordinates", [.. points.SelectMany(point => point)])]
            )
            {
                XTitle = "place in the range",
                Note = "Without bias this is flat.",
            }
        );
    }

    private sealed record Region(string Words, double Even, Func<double, bool> Holds);
}
