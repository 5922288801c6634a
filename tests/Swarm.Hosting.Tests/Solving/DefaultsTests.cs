using Swarm.Hosting.Runs;
using Swarm.Solving.Journals;
using Swarm.Solving.Searching;

namespace Swarm.Hosting.Tests.Solving;

public sealed class DefaultsTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("samples/problems/welded-beam.yaml", 1.7248523086)]
    [InlineData("samples/problems/pressure-vessel.yaml", 6059.71433505)]
    [InlineData("samples/problems/spring.yaml", 0.0126652327884)]
    [InlineData("samples/problems/speed-reducer.yaml", 2994.42446576)]
    [InlineData("cec2006/g03", -1.00050010001)]
    [InlineData("cec2006/g05", 5126.49671401)]
    [InlineData("cec2006/g11", 0.7499)]
    [InlineData("cec2006/g13", 0.0539415140419)]
    [InlineData("cec2006/g15", 961.71502229)]
    public void The_defaults_reach_the_published_best(string name, double best)
    {
        var problem = TestHost.Problem(
            name.EndsWith(".yaml", StringComparison.Ordinal) ? $"'{Repository.PathOf(name)}'" : name
        );
        Assert.All(
            [1UL, 2UL, 3UL],
            seed =>
            {
                var result = Solve(new SolveRequest(problem) { Seed = seed }).Result;
                Assert.True(result.Feasible);
                Assert.Equal(best, result.Value, 1e-4 * Math.Abs(best));
            }
        );
    }

    [Fact]
    public void Far_scales_a_fixed_variable_and_a_half_undefined_formula_give_the_right_answer()
    {
        var answer = Solve(
            new SolveRequest(
                Plan(
                    """
                    variables:
                      - { name: capacitance, min: 1e-12, max: 9e-12 }
                      - { name: frequency, min: 1e9, max: 5e9 }
                      - { name: fixed, min: 2.5, max: 2.5 }
                      - { name: x, min: -10, max: 10 }
                      - { name: edge, min: 1, max: 3 }
                    minimize: (capacitance/3e-12 - 1)^2 + (frequency/2e9 - 1)^2 + fixed + (sqrt(x) - 2)^2 - edge
                    """
                )
            )
        );
        Assert.All(
            answer.Result.Point.Zip([3e-12, 2e9, 2.5, 4, 3]),
            pair => Assert.Equal(1, pair.First / pair.Second, 1e-6)
        );
        Assert.Equal([null, null, "fixed", null, "upper"], answer.Variables.Select(variable => variable.Bound));
        Assert.Equal(-0.5, answer.Result.Value, 1e-12);
        Assert.True(answer.Result.FailedEvaluations > 0);
    }

    [Fact]
    public void Maximising_f_and_minimising_minus_f_visit_the_same_points()
    {
        (double Value, string[] Points) Visit(string key, string formula)
        {
            var problem = Plan(
                $"name: {key}\nvariables: [{{ name: x, min: -3, max: 3 }}, {{ name: y, min: -3, max: 3 }}]\n{key}: "
                    + $"{formula}\nconstraints: [x + y <= 1]"
            );
            var answer = Solve(new SolveRequest(problem) { Budget = 3000, Folder = _folder.PathOf(key) });
            return (
                answer.Result.Value,
                [
                    .. File.ReadLines(_folder.PathOf($"{key}/{Journal.FileName}"))
                        .Skip(1)
                        .Select(line => line[..line.IndexOf(']')]),
                ]
            );
        }

        var (high, low) = (Visit("maximize", "5 + sin(3*x)*cos(y)"), Visit("minimize", "-(5 + sin(3*x)*cos(y))"));
        Assert.Equal(3000, high.Points.Length);
        Assert.Equal(high.Points, low.Points);
        Assert.Equal(6, high.Value, 1e-9);
        Assert.Equal(high.Value, -low.Value);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 777)]
    [InlineData(400, 1500)]
    [InlineData(6000, 150)]
    public void The_default_recipe_spends_exactly_its_budget_at_any_size(int dimension, long budget) =>
        Assert.Equal(
            budget,
            Solve(new SolveRequest(TestProblem.Sphere(dimension)) { Budget = budget }).Result.Evaluations
        );

    [Theory]
    [InlineData("{ name: n, min: 0, max: 9, integer: true }", "")]
    [InlineData("{ name: n, values: [1, 2, 4] }", "")]
    [InlineData("{ name: n, min: 0, max: 9 }", "constraints: ['n >= x[1]']")]
    [InlineData("{ name: n, min: 1e-6, max: 9 }", "")]
    public void No_kind_of_problem_has_too_many_variables_for_the_default(string variable, string constraints)
    {
        var plan = Plan(
            $$"""
            variables: [{ name: x, size: 6000, min: -1, max: 2 }, {{variable}}]
            minimize: sum(x^2) + n
            {{constraints}}
            """
        );

        Assert.Equal(150, Solve(new SolveRequest(plan) { Budget = 150 }).Result.Evaluations);
    }

    // The start is the first evaluation and is repeated five times, and the best is repeated five times too.
    [Fact]
    public void A_few_discrete_points_are_all_tried_once()
    {
        var result = Solve(
            new SolveRequest(
                Plan(
                    """
                    variables: [{ name: take, size: 3, binary: true }, { name: k, values: [0.5, 2, 7] }]
                    minimize: (take[1] + 2*take[2] + 4*take[3] - 5)^2 + (k - 2)^2
                    """
                )
            )
        ).Result;
        Assert.Equal([1, 0, 1, 2], result.Point);
        Assert.Equal(1 + 5 + (8 * 3) + 5, result.Evaluations);
    }

    [Fact]
    public void A_search_of_binaries_stops_once_its_restarts_agree()
    {
        var result = Solve(
            new SolveRequest(Plan("variables: [{ name: x, size: 30, binary: true }]\nminimize: sum((x - 1)^2)"))
        ).Result;
        Assert.Equal(0, result.Value);
        Assert.Contains("same best", result.FinishedBecause);
    }

    // A yield of 50 draws, which is 0 without fail where the search starts, and 0.8 at best.
    [Theory, InlineData(1), InlineData(2), InlineData(3)]
    public void Noise_that_shows_only_near_the_optimum_is_noticed(int seed)
    {
        var random = new Random(seed);
        var problem = new TestProblem(
            Variable.Box(2, -5, 5),
            (x, _) =>
            {
                var chance = 0.8 * Math.Exp(-(Math.Pow(x[0] - 3, 2) + Math.Pow(x[1] + 3, 2)) / 2);
                return Enumerable.Range(0, 50).Count(_ => random.NextDouble() < chance) / 50.0;
            },
            maximize: true
        );
        var result = Solve(new SolveRequest(problem) { Budget = 1000, Seed = (ulong)seed }).Result;
        Assert.NotNull(result.StandardError);
        Assert.InRange(result.Value, 0.7, 0.84);
    }

    private static Answer Solve(SolveRequest request)
    {
        using var solver = new Solver(TestHost.Host, request);
        return solver.Run();
    }

    private ProblemPlan Plan(string yaml) => TestHost.Problem($"'{_folder.Write("p.yaml", yaml)}'");
}
