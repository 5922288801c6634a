using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.Statistics;
using Swarm.Framework;

namespace Swarm.Benchmarks;

/// <summary>
/// 1000 library solves of Rosenbrock's function in two variables, each with its optimum elsewhere, beside Math.NET's
/// Nelder–Mead.
/// </summary>
internal static class SmallSolves
{
    private const int Solves = 1000;
    private const double Accuracy = 1e-8;

    public static void Run(string[] _)
    {
        using var optimizer = new Optimizer();
        Func<Func<double[], double>, double> Ours(SolveOptions options) =>
            f => optimizer.Minimize(f, [-5, -5], [5, 5], options).Value;
        (string Name, Func<Func<double[], double>, double> Solve)[] solvers =
        [
            ("Math.NET's Nelder–Mead", MathNet),
            ("the default, to a `Target`", Ours(new() { Target = Accuracy })),
            ("`nelder-mead`, to a `Target`", Ours(new() { Target = Accuracy, Algorithm = "nelder-mead" })),
            ("the default, until its restarts agree", Ours(new())),
        ];
        Console.WriteLine("| solver | µs a solve | evaluations | within 1e-8 |\n|---|---|---|---|");
        foreach (var (name, solve) in solvers)
        {
            Timing.WarmUp(() => Round(solve));
            var rounds = Enumerable.Range(0, 5).Select(_ => Round(solve)).ToList();
            Console.WriteLine(
                $"| {name} | {rounds.Select(round => round.Microseconds).Median():F0} | {rounds[0].Evaluations:F0} | "
                    + $"{rounds[0].Solved} |"
            );
        }
    }

    private static double MathNet(Func<double[], double> f) =>
        NelderMeadSimplex
            .Minimum(ObjectiveFunction.Value(x => f(x.AsArray())), Vector<double>.Build.Dense(2), 1e-11, 10_000)
            .FunctionInfoAtMinimum.Value;

    private static (double Microseconds, double Evaluations, int Solved) Round(
        Func<Func<double[], double>, double> solve
    )
    {
        var (start, evaluations, solved) = (Timing.Now(), 0L, 0);
        for (var k = 0; k < Solves; k++)
        {
            var a = 0.5 + ((double)k / Solves);
            var least = solve(x =>
            {
                evaluations++;
                return ((a - x[0]) * (a - x[0])) + (100 * (x[1] - (x[0] * x[0])) * (x[1] - (x[0] * x[0])));
            });
            solved += least <= Accuracy ? 1 : 0;
        }

        return ((Timing.Now() - start) / 1e3 / Solves, (double)evaluations / Solves, solved);
    }
}
