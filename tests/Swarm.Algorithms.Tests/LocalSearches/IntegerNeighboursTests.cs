namespace Swarm.Algorithms.Tests.LocalSearches;

public class IntegerNeighboursTests
{
    // The real variable must follow n along a narrow valley, so no move of n alone is ever an improvement.
    private static readonly TestProblem Valley = new(
        [new Variable("n", -20, 20) { IsInteger = true }, new Variable("x", -50, 50)],
        (x, _) => Math.Pow(x[0] - 7.2, 2) + (1000 * Math.Pow(x[1] - (2 * x[0]), 2))
    );

    [Theory]
    [InlineData(-3)]
    [InlineData(15)]
    public void It_walks_an_integer_along_a_valley_in_which_the_inner_search_alone_stays_put(double start)
    {
        Assert.Equal(
            [7, 14],
            Polished.By("integer-neighbours", Valley, [start, 0]).Point.Select(x => Math.Round(x, 5))
        );
        Assert.Equal(start, Polished.By("sqp", Valley, [start, 0]).Point[0]);
    }

    [Fact]
    public void Without_integers_it_is_the_inner_search() =>
        Assert.Equal(
            Polished.By("bfgs", TestProblem.Sphere(3), [1, 2, 3], 12).Point,
            Polished.By("{ use: integer-neighbours, search: bfgs }", TestProblem.Sphere(3), [1, 2, 3], 12).Point
        );
}
