using Swarm.Operators.LocalSearches.Barrier;
using Swarm.Operators.LocalSearches.Gradients;

namespace Swarm.Algorithms.Tests.LocalSearches;

public class GradientSearchTests
{
    public static TheoryData<string> Searches => ["sqp", "bfgs", "interior-point"];

    public static TheoryData<string, string> ConstrainedProblems
    {
        get
        {
            var data = new TheoryData<string, string>();
            var standard = "g03 g04 g05 g06 g07 g09 g11".Split().Select(name => $"cec2006/{name}");
            foreach (var problem in standard.Concat(["design/spring", "design/welded-beam"]))
            {
                data.Add("sqp", problem);
                data.Add("interior-point", problem);
            }

            data.Add("bfgs", "cec2006/g05");
            data.Add("bfgs", "cec2006/g06");
            return data;
        }
    }

    [Theory, MemberData(nameof(ConstrainedProblems))]
    public void Reaches_the_best_known_value_on_a_feasible_point_from_random_starts(string search, string id)
    {
        var (problem, random) = (TestHost.Problem(id), new Random(1));
        for (var start = 0; start < 5; start++)
        {
            var result = Polished.By(
                search,
                problem,
                [.. problem.Variables.Select(x => x.Lower + (random.NextDouble() * (x.Upper - x.Lower)))]
            );

            Assert.Equal(0, result.Violation);
            Assert.Equal(problem.BestKnown.Value, result.Value, 1e-6);
        }
    }

    // x₁ + x₂ on the circle x² = 2 ± 1e-4 is least at the band's outer edge.
    [Theory, MemberData(nameof(Searches))]
    public void Uses_the_tolerance_of_an_equality(string search)
    {
        var result = Polished.By(search, Circle(), [3, -0.5]);

        Assert.Equal(0, result.Violation);
        Assert.Equal(-Math.Sqrt(2 * 2.0001), result.Value, 1e-10);
    }

    // At the centre the circle's gradient vanishes, and near it the linearised constraint lies outside the box.
    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.01, -0.02)]
    public void Sqp_relaxes_constraints_whose_linearisation_cannot_hold(double x1, double x2) =>
        Assert.Equal(-Math.Sqrt(2 * 2.0001), Polished.By("sqp", Circle(), [x1, x2]).Value, 1e-10);

    [Fact]
    public void Sqp_keeps_enough_of_a_short_budget_to_end_feasibly()
    {
        for (var budget = 25; budget < 60; budget++)
        {
            Assert.Equal(0, Polished.By("sqp", Circle(), [3, -0.5], budget).Violation);
        }
    }

    [Theory, MemberData(nameof(Searches))]
    public void Stops_where_no_point_is_feasible(string search)
    {
        var result = Polished.By(
            search,
            new TestProblem(
                Variable.Box(2, -5, 5),
                (x, g) => (g[0] = 1 + TestProblem.SumOfSquares(x)) * 0,
                inequalities: 1
            ),
            [3, 4]
        );

        Assert.InRange(result.Violation, 1, 1.01);
        Assert.InRange(result.Evaluations, 1, 5000);
    }

    [Theory, MemberData(nameof(Searches))]
    public void Slides_along_a_region_without_values(string search)
    {
        var problem = new TestProblem(Variable.Box(3, -5, 5), (x, _) =>
            x[0] > -1 ? double.NaN : TestProblem.SumOfSquares(x)
        );

        Assert.Equal(1, Polished.By(search, problem, [-2, 4, -3]).Value, 1e-4);
    }

    // The curvatures span six decades, and the offset leaves forward differences too few digits.
    [Theory, MemberData(nameof(Searches))]
    public void Gains_the_last_digits_with_central_differences(string search)
    {
        var problem = new TestProblem(Variable.Box(2, -100, 100), (x, _) =>
            100 + Math.Pow(x[0] + x[1] - 130, 2) + (1e6 * Math.Pow(x[0] - x[1] - 10, 2))
        );

        Assert.Equal(100, Polished.By(search, problem, [-20, 35]).Value, 1e-10);
    }

    // Every other variable wants to be at 2, beyond its bound, and the rest at 0.5. The coupling vanishes there.
    [Theory]
    [InlineData("sqp")]
    [InlineData("bfgs")]
    public void Takes_a_thousand_variables_with_half_of_them_on_bounds(string search)
    {
        static double Objective(ReadOnlySpan<double> x, Span<double> constraints)
        {
            var (sum, total) = (0.0, 0.0);
            for (var j = 0; j < x.Length; j++)
            {
                var miss = x[j] - (j % 2 == 0 ? 2 : 0.5);
                (sum, total) = (sum + (miss * miss * (1 + (j % 4))), total + x[j]);
            }

            return sum + (1e-3 * (total - 750) * (total - 750));
        }

        var result = Polished.By(
            search,
            new TestProblem(Variable.Box(1000, -1, 1), Objective),
            [.. Enumerable.Range(0, 1000).Select(j => Math.Sin(j))],
            30_000
        );

        Assert.Equal(1000, result.Value, 1e-6);
    }

    // (I − syᵀ/2)(I − ysᵀ/2) + ssᵀ/2, and no update from a negative curvature.
    [Theory]
    [InlineData(2, new[] { 0.75, -0.5, -0.5, 1 })]
    [InlineData(-1, new[] { 1.0, 0, 0, 1 })]
    public void Bfgs_updates_its_inverse_Hessian(double y1, double[] expected)
    {
        var inverse = Numbers.Matrix(2, [1, 0], [0, 1]);
        InverseHessian.Update(inverse, Numbers.Row(1, 0), Numbers.Row(y1, 1), Numbers.Row(0, 0));

        Numbers.Near(expected, [.. Workbench.Values(inverse).SelectMany(row => row)]);
    }

    // 3d₁ + d₂ + λ = −1, d₁ + 4d₂ + λ = −2 and d₁ + d₂ − λ/2 = −3.
    [Fact]
    public void The_barrier_method_solves_its_Newton_system()
    {
        var system = new NewtonSystem(Numbers.Matrix(2, [2, 1], [1, 2]), Numbers.Matrix(2, [1, 1]));
        Row primal = Numbers.Row(1, 2),
            dual = Numbers.Row(3);

        Assert.True(system.Factorise([1, 2], [0.5]));
        system.Solve(primal, dual);
        Numbers.Near([-18.0 / 21, -19.0 / 21, 52.0 / 21], [.. primal.Values, .. dual.Values]);
    }

    private static TestProblem Circle() =>
        new(
            Variable.Box(2, -5, 5),
            (x, h) =>
            {
                h[0] = TestProblem.SumOfSquares(x) - 2;
                return x[0] + x[1];
            },
            equalities: 1
        );
}
