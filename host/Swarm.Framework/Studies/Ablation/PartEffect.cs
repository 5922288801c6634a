using MathNet.Numerics.Distributions;
using Swarm.Analysis.Statistics;

namespace Swarm.Studies.Ablation;

/// <summary>What one part is worth: the whole recipe against the variant without it, over all problems.</summary>
/// <param name="Variant">The variant's label.</param>
/// <param name="Tests">One per problem, the whole recipe first.</param>
/// <param name="P">Of the combined test, after Holm's correction over all variants; NaN with too few runs.</param>
internal sealed record PartEffect(string Variant, IReadOnlyList<RankSumTest> Tests, double P)
{
    /// <summary>The chance that a run of the whole recipe beats a run of the variant.</summary>
    public double A12 => Tests.Average(test => test.A12);

    public Tally Tally => Tally.Of([.. Tests.Select(test => test.Outcome)]);

    /// <summary>
    /// Whether it helps on some problems and harms on others, more than chance explains, so that its mean effect says
    /// little.
    /// </summary>
    public bool IsMixed =>
        Significance
            .Holm([.. Tests.Select(test => test.P)])
            .Zip(Tests)
            .Where(pair => pair.First < Significance.Level)
            .DistinctBy(pair => pair.Second.A12 > 0.5)
            .Count() == 2;

    /// <summary>The sizes are Vargha and Delaney's.</summary>
    public string Verdict =>
        double.IsNaN(P) ? "too few runs"
        : P >= Significance.Level
            ? IsMixed ? "mixed"
                : "no effect"
        : $"{(A12 > 0.5 ? "helps" : "harms")}, {Size}";

    private string Size =>
        Math.Abs(A12 - 0.5) switch
        {
            < 0.06 => "negligible",
            < 0.14 => "small",
            < 0.21 => "medium",
            _ => "large",
        };

    public static IReadOnlyList<PartEffect> Of(Comparison analysis)
    {
        var tests = analysis
            .Algorithms.Skip(1)
            .Select(variant =>
                (
                    Variant: variant,
                    Tests: analysis.Problems.Select(problem => problem.Test(analysis.Algorithms[0], variant)).ToList()
                )
            )
            .ToList();
        var p = Significance.Holm([.. tests.Select(variant => Combine(variant.Tests))]);
        return [.. tests.Select((variant, k) => new PartEffect(variant.Variant, variant.Tests, p[k]))];
    }

    // Stouffer's method: the problems' signed z-scores add up, since their runs are independent.
    private static double Combine(List<RankSumTest> tests) =>
        tests.Exists(test => test.Outcome == Outcome.TooFew)
            ? double.NaN
            : Significance.OfNormal(
                tests.Sum(test => Math.Sign(test.A12 - 0.5) * Normal.InvCDF(0, 1, Math.Max(test.P, 1e-300) / 2))
                    / Math.Sqrt(tests.Count)
            );
}
