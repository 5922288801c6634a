using MathNet.Numerics.Statistics;
using Swarm.Hosting.Runs;

namespace Swarm.Benchmarks.Fused;

/// <summary>
/// The recipes and <see cref="FusedLoops"/> in turns, on the work of the benchmark against pagmo. Their errors are
/// shown so that a loop cannot be quick by not searching.
/// </summary>
internal static class FusedComparison
{
    private const int Size = 100;
    private const int Rounds = 7;

    private static ulong _seed;

    public static void Run(string[] names)
    {
        var problems = Timing.RunFunctions.Select(function => Timing.Cec2014(function, 30)).ToArray();
        Console.WriteLine("| | recipe, ns | fused, ns | function alone, ns | ratio | error of recipe | of fused |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (var name in names.Length > 0 ? names : ["pso", "de"])
        {
            double[] Round()
            {
                var figures = Array.ConvertAll(problems, problem => Measure(name, problem));
                return [.. figures[0].Select((_, k) => figures.Select(row => row[k]).GeometricMean())];
            }

            Timing.WarmUp(() => Round());
            var rounds = Enumerable.Range(0, Rounds).Select(_ => Round()).ToArray();
            var ratios = rounds.Select(round => round[0] / round[1]).ToList();
            double Median(int k) => rounds.Select(round => round[k]).Median();
            Console.WriteLine(
                $"| `{name}` | {Median(0):F0} | {Median(1):F0} | {Median(2):F0} | {ratios.Median():F2} "
                    + $"({ratios.Min():F2} to {ratios.Max():F2}) | {Median(3):G3} | {Median(4):G3} |");
        }
    }

    /// <summary>The times of the recipe, the loop and the function alone, and the errors of the first two.</summary>
    private static double[] Measure(string name, ProblemPlan plan)
    {
        const int Generations = (Timing.RunBudget / Size) - 1;
        var request = TestHost.Request(name, plan, Timing.RunBudget, ++_seed, $"{{ size: {Size} }}");
        var (problem, scope) = TestHost.Host.Instantiate(plan);
        using (scope)
        {
            var start = Timing.Now();
            var composed = TestHost.Host.Run(request).Value;
            var middle = Timing.Now();
            var loops = new FusedLoops(problem, Size, _seed);
            var fused = name == "pso" ? loops.Swarm(Generations) : loops.Evolve(Generations);
            var end = Timing.Now();
            return
            [
                (middle - start) / Timing.RunBudget,
                (end - middle) / Timing.RunBudget,
                Timing.Evaluations(plan, Size, Timing.RunBudget / 10),
                composed - plan.BestKnown.Value,
                fused - plan.BestKnown.Value,
            ];
        }
    }
}
