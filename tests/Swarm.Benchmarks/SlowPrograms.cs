using MathNet.Numerics.Statistics;
using Swarm.Framework;

namespace Swarm.Benchmarks;

/// <summary>
/// What workers gain on a program whose every call takes the same long time. A batch then takes as many such times as
/// its points need turns, so counting turns stands in for waiting. Arguments name the algorithms.
/// </summary>
internal static class SlowPrograms
{
    private const int Workers = 8;

    public static void Run(string[] names)
    {
        using var optimizer = new Optimizer();
        Console.WriteLine($"| algorithm | problem | D | {Workers} workers against one |\n|---|---|---|---|");
        foreach (var algorithm in names.DefaultIfEmpty("auto"))
        {
            foreach (var name in new[] { "classic/rosenbrock", "classic/rastrigin" })
            {
                foreach (var dimension in new[] { 2, 5, 10, 30 })
                {
                    var settings = new Dictionary<string, object>
                    {
                        ["dimension"] = dimension,
                        ["shift"] = true,
                        ["rotate"] = true,
                    };
                    using var problem = optimizer.OpenProblem(name, settings);
                    var gain = Enumerable.Range(1, 5).Select(seed => Gain(optimizer, problem, algorithm, seed));
                    Console.WriteLine($"| {algorithm} | {name} | {dimension} | {gain.Median():F1} |");
                }
            }
        }
    }

    private static double Gain(Optimizer optimizer, ProblemInstance problem, string algorithm, int seed)
    {
        var options = new SolveOptions { Algorithm = algorithm, Seed = seed };
        using var search = optimizer.Start(new ProblemDefinition(problem.Problem.Variables), options);
        var (calls, turns) = (0.0, 0);
        while (search.Ask() is { Count: > 0 } points)
        {
            (calls, turns) = (calls + points.Count, turns + ((points.Count + Workers - 1) / Workers));
            search.Tell(points.Select(point => new Evaluation(problem.Evaluate(point)[0])));
        }

        return calls / turns;
    }
}
