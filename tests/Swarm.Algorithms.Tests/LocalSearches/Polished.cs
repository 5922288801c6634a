using Swarm.Hosting.Runs;

namespace Swarm.Algorithms.Tests.LocalSearches;

/// <summary>What one call of a local search made of a point, with no restart to help it.</summary>
internal sealed record Polished(double[] Point, double Value, double Violation, long Evaluations)
{
    public static Polished By(string search, ProblemPlan problem, double[] start, long budget = 20_000)
    {
        using var bench = new Workbench(problem, budget + 2, start);
        var points = bench.Population.Position;
        bench.Run.Polish(bench.Build<LocalSearch>(search), points, 0, budget);
        return new Polished(
            points[0].Values.ToArray(),
            points.Value(0),
            points.Violation(0),
            bench.Run.Evaluations - 1
        );
    }

    public static double Rosenbrock(ReadOnlySpan<double> x, Span<double> constraints)
    {
        var sum = 0.0;
        for (var j = 1; j < x.Length; j++)
        {
            sum += (100 * Math.Pow(x[j] - (x[j - 1] * x[j - 1]), 2)) + Math.Pow(1 - x[j - 1], 2);
        }

        return sum;
    }
}
