namespace Swarm.Algorithms.Tests.Initializers;

public class InitializerTests
{
    [Fact]
    public void Halton_mirrors_the_digits_of_its_index()
    {
        // Indices 6 to 9 in bases 2, 3 and 5.
        double[][] expected =
        [
            [3 / 8.0, 2 / 9.0, 6 / 25.0],
            [7 / 8.0, 5 / 9.0, 11 / 25.0],
            [1 / 16.0, 8 / 9.0, 16 / 25.0],
            [9 / 16.0, 1 / 27.0, 21 / 25.0],
        ];
        Assert.Equal(
            expected.SelectMany(point => point),
            Fill("halton", 4, 3, 5.5 / 100_000).SelectMany(point => point),
            Close.Enough
        );
    }

    [Fact]
    public void Cvt_moves_each_point_to_the_mean_of_its_nearest_samples()
    {
        // The points ½ and ¼ share the samples ¾, ⅛, ⅝ and ⅜. The last is a tie, and goes to the first.
        Assert.Equal(
            [1.75 / 3, 0.125],
            Fill("{ use: cvt, iterations: 1, samples: 2 }", 2, 1, 1e-9).Select(point => point[0]),
            Close.Enough
        );
    }

    [Fact]
    public void Latin_hypercube_has_one_point_in_each_slice()
    {
        var points = Fill("latin-hypercube", 10, 3, 0.5);
        Assert.All(
            Enumerable.Range(0, 3),
            j => Assert.Equal(Enumerable.Range(0, 10), points.Select(point => (int)(10 * point[j])).Order())
        );
        Assert.NotEqual(points.Select(point => (int)(10 * point[0])), points.Select(point => (int)(10 * point[1])));
    }

    private static double[][] Fill(string initializer, int count, int dimension, double firstDraw)
    {
        using var bench = new Workbench(TestProblem.Sphere(dimension, 0, 1), 10);
        var points = new Matrix(count, dimension);
        bench.Script([firstDraw]);
        bench.Build<Initializer>(initializer).Fill(bench.Run, points);
        return Workbench.Values(points);
    }
}
