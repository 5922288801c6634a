using MathNet.Numerics.Statistics;
using Swarm.Framework;

namespace Swarm.Benchmarks;

/// <summary>
/// How often a fit reaches NIST's certified sums. Arguments: the number of seeds, and an algorithm in place of the
/// default. SWARM_TEST_REFERENCE holds the sets.
/// </summary>
internal static class NistFits
{
    public static void Run(string[] arguments)
    {
        using var optimizer = new Optimizer();
        using var folder = new TempFolder();
        var options = new SolveOptions { Algorithm = arguments.ElementAtOrDefault(1) };
        var (evaluations, right) = (new List<double>(), 0);
        foreach (var one in NistCase.All(Path.Combine(OutsideData.Reference, "nist")))
        {
            var path = folder.Write("nist.yaml", one.File);
            foreach (var seed in Enumerable.Range(1, int.Parse(arguments.ElementAtOrDefault(0) ?? "10")))
            {
                var fit = optimizer.SolveFile(path, options with { Seed = seed });
                evaluations.Add(fit.Evaluations);
                right += one.IsReachedBy(fit.Value) ? 1 : 0;
                if (!one.IsReachedBy(fit.Value) || fit.Warnings.Count > 0)
                {
                    Console.WriteLine(
                        $"{one}, seed {seed}, {fit.Evaluations} evaluations: {fit} {string.Join(' ', fit.Warnings)}"
                    );
                }
            }
        }

        Console.WriteLine(
            $"{right} of {evaluations.Count} right; evaluations: median {evaluations.Median()}, most "
                + $"{evaluations.Max()}"
        );
    }
}
