namespace Swarm.Algorithms.Tests.LocalSearches;

/// <summary>The searches and options that make few evaluations go far.</summary>
public class SmallBudgetTests
{
    private static readonly double[] Start = [3, -4, 1, 2.5, -2];

    // Three values fix a parabola: the two bounds, the vertex, and the start.
    [Fact]
    public void The_axis_search_solves_a_sum_of_parabolas_in_three_rounds()
    {
        var problem = new TestProblem(Variable.Box(5, -5, 4), (x, _) =>
            TestProblem.SumOfSquares(x) + (1e4 * x[1] * x[1])
        );

        Assert.InRange(Polished.By("axis-search", problem, Start, 3 * 6).Value, 0, 1e-16);
    }

    [Fact]
    public void The_axis_search_finds_the_lowest_of_many_minima() =>
        Assert.InRange(
            Polished
                .By(
                    "axis-search",
                    TestHost.Problem("{ use: classic/rastrigin, dimension: 5, shift: true }"),
                    Start,
                    600
                )
                .Value,
            0,
            1e-9
        );

    // A quadratic in five variables has 21 coefficients. The other evaluations go into crossing the box.
    [Fact]
    public void The_trust_region_solves_a_quadratic_soon_after_it_could_know_it()
    {
        var problem = new TestProblem(Variable.Box(5, -5, 4), (x, _) =>
            TestProblem.SumOfSquares(x) + (30 * Math.Pow(x[0] + x[1] - x[4], 2))
        );

        Assert.InRange(Polished.By("trust-region", problem, Start, 45).Value, 0, 1e-16);
    }

    [Fact]
    public void Rescaling_gets_through_an_ill_conditioned_problem_sooner()
    {
        var problem = TestHost.Problem("{ use: bbob/f10, dimension: 10 }");
        double Error(string search) =>
            Polished.By(search, problem, new double[10], 800).Value - problem.BestKnown.Value;

        Assert.InRange(Error("{ use: bfgs, rescale: true }"), 0, 1e-3);
        Assert.InRange(Error("bfgs"), 1, double.MaxValue);
    }

    // x² + y² with x + y ≥ 2, where the constraint comes with four decimals. The least value is 2.
    [Fact]
    public void Differences_widen_until_they_see_a_rounded_result()
    {
        var problem = new TestProblem(
            Variable.Box(2, -5, 5),
            (x, g) =>
            {
                g[0] = Math.Round(2 - x[0] - x[1], 4);
                return TestProblem.SumOfSquares(x);
            },
            inequalities: 1
        );

        Assert.Equal(2, Polished.By("{ use: sqp, adapt-differences: true }", problem, [4.3, 1.2], 100).Value, 1e-3);
        Assert.InRange(Polished.By("sqp", problem, [4.3, 1.2], 100).Value, 2.1, 20);
    }

    [Theory]
    [InlineData("bfgs")]
    [InlineData("cma-es")]
    [InlineData("trust-region")]
    public void A_restart_gives_up_a_minimum_that_is_plainly_worse(string search)
    {
        var problem = new TestProblem(Variable.Box(3, -5, 5), (x, g) => x[0] < -4.9 ? -100 : Polished.Rosenbrock(x, g));
        long Cost(double share)
        {
            using var bench = new Workbench(problem, 100_000, [-5, 0, 0], [0.5, 0, 2]);
            bench.Run.Polish(
                bench.Build<LocalSearch>(FormattableString.Invariant($"{{ use: {search}, give-up: {share} }}")),
                bench.Population.Position,
                1,
                50_000
            );
            return bench.Run.Evaluations;
        }

        Assert.InRange(Cost(0.01), 10, 0.8 * Cost(0));
    }
}
