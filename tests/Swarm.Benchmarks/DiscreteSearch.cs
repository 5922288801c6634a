using MathNet.Numerics.Statistics;

namespace Swarm.Benchmarks;

/// <summary>
/// How near an algorithm comes to known optima on discrete variables, at the default budget. Arguments: the algorithm,
/// the number of seeds, and words of which a problem's name must hold one. SWARM_TEST_REFERENCE adds its routes.
/// </summary>
internal static class DiscreteSearch
{
    public static void Run(string[] args)
    {
        var algorithm = args.ElementAtOrDefault(0) ?? "mixed-search";
        var seeds = int.Parse(args.ElementAtOrDefault(1) ?? "10");
        Console.WriteLine(
            "| problem | optimal | median gap | worst gap | found at | evaluations | seconds |\n|-|-|-|-|-|-|-|"
        );
        foreach (var one in Cases().Where(one => args.Length < 3 || args[2..].Any(one.Name.Contains)))
        {
            var start = Timing.Now();
            var runs = Enumerable
                .Range(1, seeds)
                .Select(seed => TestHost.Request(algorithm, one.Problem, one.Budget, (ulong)seed))
                .Select(request => TestHost.Host.Run(request with { BudgetIsDefault = true }))
                .ToList();
            var gaps = runs.ConvertAll(run => run.Feasible ? one.Gap(run.Value) : double.PositiveInfinity);
            var foundAt = runs.Select(run =>
                (double)
                    run
                        .Trace.First(point =>
                            point.Violation == run.Violation && Math.Abs(point.Value - run.Value) <= 1e-7 * one.Optimum
                        )
                        .Evaluations
            );
            Console.WriteLine(
                $"| {one.Name} | {gaps.Count(gap => gap < 1e-7)} of {seeds} | {gaps.Median():P2} | {gaps.Max():P2} "
                    + $"| {foundAt.Median():N0} {foundAt.Max():N0} "
                    + $"| {runs.Average(run => run.Evaluations):N0} | {(Timing.Now() - start) / 1e9 / seeds:F1} |"
            );
        }
    }

    private static IEnumerable<DiscreteCase> Cases() =>
        [
            .. Environment.GetEnvironmentVariable("SWARM_TEST_REFERENCE") is { } folder
                ? DiscreteCase.Routes(Path.Combine(folder, "routes"))
                : [],
            DiscreteCase.JobsAsPermutation(),
            DiscreteCase.JobsAsMatrix(),
            DiscreteCase.Knapsack(50, noise: 1000),
            DiscreteCase.Knapsack(50, noise: 0),
            DiscreteCase.Knapsack(500, noise: 1000),
            DiscreteCase.GridTour(10),
            DiscreteCase.GridTour(8, closed: false),
            DiscreteCase.Queens(30),
            DiscreteCase.Colouring(60),
            DiscreteCase.Plants(12),
            DiscreteCase.SwitchedRastrigin(5),
        ];
}
