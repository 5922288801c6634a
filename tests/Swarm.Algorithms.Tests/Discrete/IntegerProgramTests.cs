using Swarm.Operators.LocalSearches.Discrete.Linear;

namespace Swarm.Algorithms.Tests.Discrete;

public class IntegerProgramTests
{
    private const double None = double.PositiveInfinity;

    // Maximise 5x + 4y under 6x + 4y ≤ 24 and x + 2y ≤ 6. The corner is (3, 1.5), and the best whole point (4, 0).
    [Theory]
    [InlineData(false, 3, 1.5)]
    [InlineData(true, 4, 0)]
    public void Solves_a_worked_case(bool isWhole, double x, double y)
    {
        var program = new IntegerProgram(
            [-5, -4],
            [new(0, 10), new(0, 10)],
            [isWhole, isWhole],
            [([6, 4], new(-None, 24)), ([1, 2], new(-None, 6))]
        );

        var solution = new BranchAndBound(program).Solve(None, long.MaxValue);

        Assert.Equal(x, solution[0], 1e-12);
        Assert.Equal(y, solution[1], 1e-12);
        Assert.Null(new BranchAndBound(program).Solve(toBeat: -21, long.MaxValue));
        Assert.Null(new BranchAndBound(program).Solve(None, mostWork: 0));
    }

    [Fact]
    public void Agrees_with_trying_every_point()
    {
        var (random, feasible) = (new Random(3), 0);
        double[][] points =
        [
            .. Enumerable
                .Range(0, 1024)
                .Select(k => Enumerable.Range(0, 5).Select(j => ((k >> (2 * j)) & 3) - 1.0).ToArray()),
        ];
        for (var trial = 0; trial < 300; trial++)
        {
            double[] Draw(double unit) => [.. Enumerable.Range(0, 5).Select(_ => unit * random.Next(-6, 7))];
            (double[] A, Limits Limits)[] rows =
            [
                .. Enumerable
                    .Range(0, random.Next(5))
                    .Select(_ => (double)random.Next(-9, 9))
                    .Select(b => (Draw(1), new Limits(random.Next(3) == 0 ? b : -None, b))),
            ];
            var costs = Draw(trial % 2 == 0 ? 1 : 1e-7);
            bool Holds(double[] x) =>
                rows.All(row => Dot(row.A, x) >= row.Limits.Lower && Dot(row.A, x) <= row.Limits.Upper);
            var least = points.Where(Holds).Min(x => (double?)Dot(costs, x));

            var solution = new BranchAndBound(
                new(costs, [.. costs.Select(_ => new Limits(-1, 2))], [.. costs.Select(_ => true)], rows)
            ).Solve(None, long.MaxValue);

            Assert.Equal(least is null, solution is null);
            if (least is not null)
            {
                Assert.True(Holds(solution));
                Assert.Equal(least.Value, Dot(costs, solution), 1e-15);
                feasible++;
            }
        }

        Assert.InRange(feasible, 150, 299);
    }

    private static double Dot(double[] a, double[] x) => a.Zip(x, (one, other) => one * other).Sum();
}
