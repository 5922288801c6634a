using MathNet.Numerics.Statistics;

namespace Swarm.Benchmarks;

/// <summary>
/// How the framework's own cost grows with dimension and population, on a plain sphere. Arguments name the algorithms.
/// </summary>
internal static class Scaling
{
    public static void Run(string[] names)
    {
        string[] algorithms = names.Length > 0 ? names : ["pso", "de", "jade", "htnpio"];
        (int Dimension, int Size)[] cases =
        [
            (10, 100),
            (30, 100),
            (100, 100),
            (300, 100),
            (1000, 100),
            (30, 20),
            (30, 1000),
            (30, 10_000),
        ];
        double Time(string algorithm, int dimension, int size) =>
            Timing.Run(algorithm, Timing.Cec2014(0, dimension), $"{{ size: {size} }}");

        Timing.WarmUp(() => Array.ForEach(algorithms, algorithm => Time(algorithm, 30, 100)));
        Console.WriteLine(
            $"Nanoseconds per evaluation.\n\n| D | members | {string.Join(" | ", algorithms)} "
                + $"|\n|---|---|{string.Concat(algorithms.Select(_ => "---|"))}"
        );
        foreach (var (dimension, size) in cases)
        {
            var times = algorithms.Select(algorithm =>
                $"{Enumerable.Range(0, 3).Select(_ => Time(algorithm, dimension, size)).Median():F0}"
            );
            Console.WriteLine($"| {dimension} | {size} | {string.Join(" | ", times)} |");
        }
    }
}
