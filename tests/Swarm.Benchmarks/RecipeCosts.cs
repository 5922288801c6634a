using MathNet.Numerics.Statistics;

namespace Swarm.Benchmarks;

/// <summary>The time of whole runs against that of <c>pso</c>. Arguments name the algorithms.</summary>
internal static class RecipeCosts
{
    public static void Run(string[] names)
    {
        string[] algorithms =
        [
            "pso",
            .. names.Length > 0 ? names : ["sqppso-sono", "pso-atps", "hede-pso", "sp-qpso", "htnpio", "l-shade"],
        ];
        var problems = Timing.RunFunctions.Select(function => Timing.Cec2014(function, 30)).ToArray();
        double[] Round() =>
            [
                .. algorithms.Select(name =>
                    problems
                        .Select(problem => Timing.Run(name, problem, name == "pso" ? "{ size: 100 }" : ""))
                        .GeometricMean()
                ),
            ];

        Timing.WarmUp(() => Round());
        var rounds = Enumerable.Range(0, 5).Select(_ => Round()).ToArray();
        Console.WriteLine("| recipe | ns per evaluation | times `pso` |\n|---|---|---|");
        foreach (var (k, name) in algorithms.Index())
        {
            var ratios = rounds.Select(round => round[k] / round[0]).ToList();
            Console.WriteLine(
                $"| `{name}` | {rounds.Select(round => round[k]).Median():F0} | {ratios.Median():F1} "
                    + $"({ratios.Min():F1} to {ratios.Max():F1}) |"
            );
        }

        var f5 = TestHost.Problem("{ use: cec2017/f5, dimension: 30 }");
        long Allocated(long budget)
        {
            var request = TestHost.Request("pso", f5, budget);
            var before = GC.GetAllocatedBytesForCurrentThread();
            TestHost.Host.Run(request);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var rate = 1e3 / Enumerable.Range(0, 9).Select(_ => Timing.Run("pso", f5)).Median();
        Console.WriteLine(
            $"\n`pso` on cec2017/f5, D = 30: {rate:F1} million evaluations a second; {Allocated(30_000)} bytes "
                + $"allocated in 750 generations, {Allocated(3_000_000)} in 75,000."
        );
    }
}
