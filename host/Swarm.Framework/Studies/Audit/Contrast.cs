using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Studies.Audit;

/// <summary>The errors of all runs on each of the audit's functions, presented one way.</summary>
internal sealed record Side(string Name, IReadOnlyList<IReadOnlyList<double>> Errors)
{
    public IReadOnlyList<double> Medians { get; } = [.. Errors.Select(errors => Summary.Of(errors).Median)];
}

/// <summary>
/// Compares two presentations of the same functions. A difference counts if it is significant (rank-sum at 5%, with
/// Holm's correction over the functions) and large, since a box's geometry alone favours its centre a little, even for
/// random search.
/// </summary>
internal static class Contrast
{
    /// <summary>The ratio of median errors that counts as large.</summary>
    public const double Factor = 10;

    /// <summary>A rotation moves no optimum, so a smaller ratio tells.</summary>
    public const double RotationFactor = 2;

    public static Finding Between(
        string name,
        string first,
        Side plain,
        string second,
        Side changed,
        double factor = Factor,
        bool eitherWay = false
    )
    {
        var (significant, enough) = Test(plain, changed);
        var ratios = changed
            .Medians.Zip(
                plain.Medians,
                (after, before) => eitherWay ? Math.Max(after / before, before / after) : after / before
            )
            .ToList();
        var hits = Enumerable.Range(0, ratios.Count).Where(k => significant[k] && ratios[k] >= factor).ToList();
        var worst = (hits.Count > 0 ? hits : Enumerable.Range(0, ratios.Count)).MaxBy(k => ratios[k]);
        var flagged = enough ? hits.Count > 0 : (bool?)null;
        var lead =
            flagged == true ? $"on {hits.Count} of {ratios.Count} functions. On" : "on any function. At most, on";
        var sentence =
            $"{Finding.Lead((flagged == true ? "a " : "") + name, flagged)} {lead} {Probe.Functions[worst]} the "
            + "median error is "
            + $"{Error(plain.Medians[worst])} {first}, and {Error(changed.Medians[worst])} {second}.";
        return new Finding(name, flagged, sentence, Chart(name, plain, changed));
    }

    public static Finding AgainstChance(Side own, Side random)
    {
        var (significant, enough) = Test(own, random);
        var wins = Enumerable
            .Range(0, significant.Length)
            .Count(k => significant[k] && own.Medians[k] < random.Medians[k]);
        var closest = Enumerable.Range(0, significant.Length).MaxBy(k => own.Medians[k] / random.Medians[k]);
        var sentence =
            (
                enough
                    ? $"It beats random search on {wins} of {significant.Length} shifted functions."
                    : "Too few runs to test against random search."
            )
            + $" It fares worst on {Probe.Functions[closest]}, with a median error of "
            + $"{Error(own.Medians[closest])} against {Error(random.Medians[closest])}.";
        return new Finding(
            "no better than random search",
            enough ? 2 * wins < significant.Length : null,
            sentence,
            Chart("comparison with random search", own, random)
        );
    }

    private static (bool[] Significant, bool Enough) Test(Side first, Side second)
    {
        var tests = first.Errors.Zip(second.Errors, RankSumTest.Of).ToList();

        // The smallest p-value that these samples can give must survive the correction.
        var enough = first
            .Errors.Zip(second.Errors)
            .All(pair =>
                tests.Count
                    * RankSumTest
                        .Of<int>(
                            [.. Enumerable.Range(0, pair.First.Count)],
                            [.. Enumerable.Range(pair.First.Count, pair.Second.Count)]
                        )
                        .P
                < Significance.Level
            );
        return ([.. Significance.Holm([.. tests.Select(test => test.P)]).Select(p => p < Significance.Level)], enough);
    }

    private static string Error(double error) => error <= 1e-8 ? "under 1e-8" : Wording.Number(error, "G3");

    private static BarChart Chart(string name, Side first, Side second) =>
        new(
            char.ToUpperInvariant(name[0]) + name[1..],
            Probe.Functions,
            [new Series(first.Name, first.Medians), new Series(second.Name, second.Medians)]
        )
        {
            LogY = true,
            YTitle = "median error",
            Note = "Errors under 1e-8 are drawn at 1e-8.",
        };
}
