using Swarm.Hosting.Catalogues;

namespace Swarm.Algorithms.Tests.LocalSearches;

/// <summary>What holds for every local search in the catalogue.</summary>
public class EverySearchTests
{
    private static readonly string[] Variants =
    [
        "{ use: bfgs, rescale: true, adapt-differences: true }",
        "{ use: cma-es, growth: 1, active: true, surrogate: true, fold: false }",
    ];

    public static TheoryData<string> Searches =>
        [.. TestHost.General(Role.Of(typeof(LocalSearch))).Select(entry => entry.Name), .. Variants];

    /// <summary>All but the search along the axes, which cannot follow a valley that runs across them.</summary>
    public static TheoryData<string> ValleySearches => Without("axis-search");

    public static TheoryData<string> ConstrainedSearches => Without("axis-search", "trust-region");

    public static TheoryData<string> ContinuousSearches =>
        Without("integer-neighbours", "neighbourhood-descent", "linear-model");

    [Theory, MemberData(nameof(ValleySearches))]
    public void Solves_Rosenbrock_from_the_usual_start(string search)
    {
        double[] start = [.. Enumerable.Range(0, 10).Select(j => j % 2 == 0 ? -1.2 : 1)];
        var budget = Ranks(search) || search == "trust-region" ? 15_000 : 1500;

        var value = Polished
            .By(search, new TestProblem(Variable.Box(10, -30, 30), Polished.Rosenbrock), start, budget)
            .Value;

        // The start lies beside a second minimum, at x₁ ≈ −1, to which the jumps of a surrogate may lead.
        Assert.Equal(
            search.Contains("surrogate", StringComparison.Ordinal) && value > 1 ? 3.986579112 : 0,
            value,
            1e-8
        );
    }

    [Theory, MemberData(nameof(ValleySearches))]
    public void Copes_with_variables_on_far_scales(string search)
    {
        var problem = new TestProblem(
            [new("tiny", 1e-12, 2e-12), new("huge", -1e9, 1e9), new("narrow", 1e6, 1e6 + 1)],
            (x, g) => Polished.Rosenbrock([(x[0] * 1e12) - 0.5, (x[1] / 1e9) + 0.7, x[2] - 1e6 + 0.4], g)
        );

        Assert.InRange(Polished.By(search, problem, [1.1e-12, 0, 1e6 + 0.1]).Value, 0, 1e-8);
    }

    [Theory, MemberData(nameof(ValleySearches))]
    public void Copes_with_objectives_on_far_scales(string search)
    {
        foreach (var scale in new[] { 1e-100, 1e100 })
        {
            Numbers.Near(
                [1, 1],
                Polished
                    .By(
                        search,
                        new TestProblem(Variable.Box(2, -5, 5), (x, g) => scale * Polished.Rosenbrock(x, g)),
                        [-1.2, 1]
                    )
                    .Point,
                1e-5
            );
        }
    }

    [Theory, MemberData(nameof(ContinuousSearches))]
    public void Holds_fixed_and_integer_variables_still(string search)
    {
        var moved = false;
        var problem = new TestProblem(
            [new("a", -5, 5), new("fixed", 2, 2), new("whole", -9, 9) { IsInteger = true }, new("b", -5, 5)],
            (x, _) =>
            {
                moved |= x[1] != 2 || x[2] != 3;
                return TestProblem.SumOfSquares(x);
            }
        );

        Assert.Equal(13, Polished.By(search, problem, [4, 2, 3.49999999999, -1]).Value, 1e-10);
        Assert.False(moved);
    }

    [Theory, MemberData(nameof(Searches))]
    public void Spends_nothing_where_nothing_can_move(string search) =>
        Assert.Equal(0, Polished.By(search, TestProblem.Sphere(2, 3, 3), [3, 3]).Evaluations);

    [Theory, MemberData(nameof(Searches))]
    public void Takes_one_variable_from_either_bound(string search)
    {
        var problem = new TestProblem(Variable.Box(1, -5, 3), (x, _) => Math.Cosh(x[0] - 1));

        Assert.Equal(1, Polished.By(search, problem, [-5]).Point[0], 1e-5);
        Assert.Equal(1, Polished.By(search, problem, [3]).Point[0], 1e-5);
    }

    [Theory, MemberData(nameof(ValleySearches))]
    public void Finds_an_optimum_on_the_bounds(string search)
    {
        var problem = new TestProblem([new("a", 1, 5), new("b", -7, -2), new("c", -3, 3)], (x, _) =>
            TestProblem.SumOfSquares(x) + (x[0] * x[2])
        );

        Assert.Equal(4.75, Polished.By(search, problem, [4, -6, 2]).Value, 1e-8);
    }

    [Theory, MemberData(nameof(Searches))]
    public void Finds_an_optimum_beside_a_region_without_values(string search)
    {
        var problem = new TestProblem(Variable.Box(3, -5, 5), (x, _) =>
            x[0] + x[1] > 0.01 ? double.NaN : TestProblem.SumOfSquares(x)
        );

        Assert.InRange(Polished.By(search, problem, [-4, 1, 3]).Value, 0, 1e-10);
    }

    [Theory, MemberData(nameof(Searches))]
    public void Gives_up_soon_on_a_flat_or_failing_objective(string search)
    {
        foreach (var value in new[] { 0, 7, double.NaN })
        {
            var result = Polished.By(search, new TestProblem(Variable.Box(3, -1, 1), (_, _) => value), [0.5, -1, 0]);

            Assert.InRange(result.Evaluations, 0, 500);
            Assert.Equal([0.5, -1, 0], result.Point);
        }
    }

    [Theory, MemberData(nameof(Searches))]
    public void Keeps_to_any_allowance(string search)
    {
        for (var budget = 0; budget < 30; budget++)
        {
            Assert.InRange(
                Polished.By(search, TestHost.Problem("cec2006/g06"), [50, 50], budget).Evaluations,
                0,
                budget
            );
        }
    }

    // A search that ranks points follows its handler, and a penalty's optimum may be infeasible. The run's best is
    // feasible all the same.
    [Theory, MemberData(nameof(ConstrainedSearches))]
    public void Works_under_every_constraint_handler(string search)
    {
        var problem = new TestProblem(
            Variable.Box(2, -5, 5),
            (x, g) => ((g[0] = 2 - x[0] - x[1]) * 0) + TestProblem.SumOfSquares(x),
            inequalities: 1
        );
        foreach (var handler in TestHost.Host.Catalogue.InRole(Role.Of(typeof(ConstraintHandler))))
        {
            var recipe = $$"""
                population: { size: 20 }
                constraints: {{handler.Name}}
                steps: [{ use: refine, search: {{search}}, budget: 1000 }, { use: vary, with: [reinitialize] }]
                """;
            var result = TestHost.Run(recipe, problem, 3000);

            Assert.True(result.Feasible, handler.Name);
            Assert.Equal(2, result.Value, Ranks(search) ? 1e-3 : 1e-8);
        }
    }

    [Theory, MemberData(nameof(Searches))]
    public void Allocates_nothing_when_called_again(string name)
    {
        using var bench = new Workbench(TestHost.Problem("cec2006/g06"), 1_000_000, [50, 50], [50, 50]);
        var (search, points) = (
            bench.Build<LocalSearch>(name == "cma-es" ? "{ use: cma-es, growth: 1 }" : name),
            bench.Population.Position
        );
        var least = long.MaxValue;
        for (var call = 0; call < 4; call++)
        {
            points.Copy(0, points, 1);
            var before = GC.GetAllocatedBytesForCurrentThread();
            bench.Run.Polish(search, points, 0, 100_000);
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        Assert.Equal(0, least);
    }

    [Theory]
    [InlineData("sqp")]
    [InlineData("bfgs")]
    [InlineData("interior-point")]
    [InlineData("nelder-mead")]
    [InlineData("cma-es")]
    public void Refuses_more_variables_than_its_matrices_can_hold(string search) =>
        Assert.Contains(
            "at most 5000 free variables",
            Assert.Throws<InputException>(() => TestHost.Run(search, TestProblem.Sphere(5001), 10)).Message,
            StringComparison.Ordinal
        );

    private static bool Ranks(string search) =>
        search == "nelder-mead" || search.Contains("cma-es", StringComparison.Ordinal);

    private static TheoryData<string> Without(params string[] names) =>
        [.. ((IEnumerable<string>)Searches).Except(names)];
}
