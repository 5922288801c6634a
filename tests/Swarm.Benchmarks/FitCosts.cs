using MathNet.Numerics.Statistics;
using Swarm.Framework;

namespace Swarm.Benchmarks;

/// <summary>
/// The processor time of a problem file's default search and standard errors, once its data are read and the code is
/// compiled. tests/benchmarks/fit/compare.py sets it beside SciPy's.
/// </summary>
internal static class FitCosts
{
    public static void Run(string[] arguments)
    {
        using var optimizer = new Optimizer();
        double Seconds()
        {
            using var search = optimizer.Prepare(arguments.Single());
            var start = Timing.Now();
            search.Run();
            return (Timing.Now() - start) / 1e9;
        }

        Seconds();
        var median = Enumerable.Range(0, 5).Select(_ => Seconds()).Median();
        Console.WriteLine(FormattableString.Invariant($"{{ \"seconds\": {median} }}"));
    }
}
