using Swarm.Framework;
using Swarm.Solving.Searching;

namespace Swarm.Benchmarks;

/// <summary>
/// How many of 25 seeds reach the best known value within 1e-4, relative, at the default budgets. Arguments name the
/// algorithms.
/// </summary>
internal static class DefaultChoice
{
    private const int Seeds = 25;

    public static void Run(string[] names)
    {
        string[] algorithms = names.Length > 0 ? names : ["auto", "shade-sqp", "l-shade", "de", "sqp", "cma-es"];
        string[] Files(string folder, params string[] files) =>
            [.. files.Select(file => Repository.PathOf($"{folder}/{file}.yaml"))];
        string[] Suite(params int[] numbers) => [.. numbers.Select(number => $"cec2006/g{number:00}")];
        (string Title, string[] Problems)[] groups =
        [
            (
                "4 designs, as formulas",
                Files("samples/problems", "welded-beam", "pressure-vessel", "spring", "speed-reducer")
            ),
            ("5 with equalities", Suite(3, 5, 11, 13, 15)),
            ("6 with inequalities", Suite(1, 6, 7, 8, 9, 10)),
            (
                "4 with integers or steps",
                Files(
                    "tests/Swarm.Benchmarks/Defaults",
                    "gear-train",
                    "knapsack",
                    "process-synthesis",
                    "rounded-output"
                )
            ),
        ];

        Console.WriteLine(
            "Successes in all, and on the worst problem.\n\n| problems | budget | "
                + $"{string.Join(" | ", algorithms)} |\n|---|---|{string.Concat(algorithms.Select(_ => "---|"))}"
        );
        foreach (var (title, problems) in groups)
        {
            foreach (var expensive in new[] { false, true })
            {
                var counts = algorithms.Select(algorithm =>
                    problems.Select(problem => Successes(algorithm, problem, expensive)).ToList()
                );
                Console.WriteLine(
                    $"| {title} | {(expensive ? "small" : "usual")} | "
                        + $"{string.Join(" | ", counts.Select(count => $"{count.Sum()} ({count.Min()})"))} |"
                );
            }
        }
    }

    private static int Successes(string algorithm, string name, bool expensive)
    {
        var problem = TestHost.Problem($"'{name}'");
        var best = problem.BestKnown.Value;
        var target = best + ((problem.Maximize ? -1 : 1) * Math.Max(1e-4 * Math.Abs(best), 1e-12));
        var request = TestHost.Request(
            File.Exists(algorithm) ? File.ReadAllText(algorithm) : algorithm,
            problem,
            Defaults.Budget(problem, expensive)
        ) with
        {
            Target = target,
            BudgetIsDefault = true,
        };
        return Enumerable
            .Range(1, Seeds)
            .Count(seed => TestHost.Host.Run(request with { Seed = (ulong)seed }).Stop == StopReason.Target);
    }
}
