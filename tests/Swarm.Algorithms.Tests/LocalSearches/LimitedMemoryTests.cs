using MathNet.Numerics.LinearAlgebra;
using Swarm.Operators.LocalSearches.Gradients;
using Swarm.Operators.LocalSearches.LimitedMemory;

namespace Swarm.Algorithms.Tests.LocalSearches;

public class LimitedMemoryTests
{
    // The same step from a dense BFGS matrix, with the Cauchy point found by walking the path in small strides.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Its_step_is_that_of_the_dense_matrix(int seed)
    {
        const int N = 9;
        var random = new Random(seed);
        Vector<double> Draw() => Vector<double>.Build.Dense(N, _ => (2 * random.NextDouble()) - 1);
        var pairs = Enumerable
            .Range(0, 5)
            .Select(_ => Draw())
            .Select(s => (S: s, Y: (2 * s) + (0.5 * Draw())))
            .ToList();
        var hessian = new CompactHessian(N, memory: 3);
        hessian.Reset(1);
        pairs.ForEach(pair => hessian.Add(Numbers.Row([.. pair.S]), Numbers.Row([.. pair.Y])));
        var dense = Matrix<double>.Build.DenseIdentity(N) * (pairs[^1].Y * pairs[^1].Y / (pairs[^1].S * pairs[^1].Y));
        foreach (var (s, y) in pairs[^3..])
        {
            dense += (y.OuterProduct(y) / (s * y)) - ((dense * s).OuterProduct(dense * s) / (s * dense * s));
        }

        var (x, g) = (0.5 * Draw(), Draw());
        Vector<double> Clamped(Vector<double> step) => (x + step).Map(value => Math.Clamp(value, -0.5, 0.5)) - x;
        double Model(double time) => Clamped(-time * g) is var d ? (g * d) + (0.5 * (d * dense * d)) : 0;
        var cauchy = Clamped(
            -1e-3 * Enumerable.Range(0, 10_000).First(k => Model(1e-3 * (k + 1)) >= Model(1e-3 * k)) * g
        );
        var free = Matrix<double>.Build.DenseOfDiagonalVector(
            (x + cauchy).Map(value => Math.Abs(value) < 0.5 - 1e-12 ? 1.0 : 0)
        );
        var expected = Clamped(
            cauchy
                - ((free * dense * free) + Matrix<double>.Build.DenseIdentity(N) - free).Solve(
                    free * (g + (dense * cauchy))
                )
        );

        using var bench = new Workbench(TestProblem.Sphere(N, -0.5, 0.5), 10, [.. x]);
        var iterate = new Iterate(bench.Run);
        var actual = Numbers.Row(new double[N]);
        iterate.Begin(bench.Population.Position);
        new BoundedStep(iterate, hessian).Find(Numbers.Row([.. g]), actual);

        Assert.InRange(free.Trace(), 1, N - 1);
        Numbers.Near([.. expected], actual.Values, 1e-10);
    }

    // The probes of one gradient would take 288 MB if they were held together.
    [Fact]
    public void Takes_more_variables_than_a_matrix_could_in_little_memory()
    {
        var problem = new TestProblem(Variable.Box(6000, -5, 3), (x, _) => (x[0] * x[0]) + (x[^1] * x[^1]));
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.InRange(Polished.By("l-bfgs-b", problem, [.. Enumerable.Repeat(1.0, 6000)], 6100).Value, 0, 1e-10);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 40 << 20);
    }
}
