using Swarm.Hosting.Runs;

namespace Swarm.Algorithms.Tests.Conditions;

/// <summary>The conditions on what a problem reveals.</summary>
public class ProblemConditionTests
{
    [Theory]
    [InlineData("variables", 4)]
    [InlineData("reals", 2)]
    [InlineData("integers", 2)]
    [InlineData("binaries", 1)]
    [InlineData("choices", 0)]
    [InlineData("wide-ranges", 1)]
    [InlineData("constraints", 3)]
    [InlineData("equalities", 1)]
    [InlineData("objectives", 1)]
    [InlineData("residuals", 0)]
    public void Counts_what_the_problem_has(string trait, int count)
    {
        Variable[] variables =
        [
            new("a", 1, 999),
            new("rate", 1e-6, 1),
            new("fixed", 2, 2),
            new("n", 0, 9) { IsInteger = true },
            new("on", 0, 1) { IsInteger = true },
        ];
        using var bench = new Workbench(
            new TestProblem(variables, (_, _) => 0, inequalities: 2, equalities: 1),
            10,
            new double[5]
        );
        bool Holds(string limits) =>
            bench.Build<Condition>($"{{ use: problem, has: {trait}{limits} }}").Holds(bench.Population.All);

        Assert.Equal(
            (count > 0, true, false, true),
            (Holds(""), Holds($", at-least: {count}"), Holds($", at-least: {count + 1}"), Holds($", at-most: {count}"))
        );
    }

    [Theory]
    [InlineData(2, true, 7)]
    [InlineData(4, true, 7)]
    [InlineData(10, false, 3)]
    [InlineData(20, false, 3)]
    public void Tells_a_separable_function(int function, bool holds, int cost) =>
        Assert.Equal((holds, cost), Ask("separable", TestHost.Problem($"{{ use: bbob/f{function}, dimension: 7 }}")));

    [Fact]
    public void Finds_a_single_pair_that_interacts_whichever_it_is()
    {
        foreach (var (i, j) in from i in Enumerable.Range(0, 7) from j in Enumerable.Range(0, i) select (i, j))
        {
            Assert.False(
                Ask(
                    "separable",
                    new TestProblem(Variable.Box(7, -5, 5), (x, _) => TestProblem.SumOfSquares(x) + (x[i] * x[j]))
                ).Holds
            );
        }
    }

    [Theory]
    [InlineData(0, 0, false)]
    [InlineData(1e-15, 0, false)]
    [InlineData(1e-9, 0, true)]
    [InlineData(0, 1e-9, true)]
    public void Notices_noise_in_a_value_or_a_constraint(double inValue, double inConstraint, bool holds)
    {
        var calls = 0;
        var problem = new TestProblem(
            Variable.Box(7, -5, 5),
            (_, g) => (0 * (g[0] = -1 - (++calls * inConstraint))) + 1 + (calls * inValue),
            inequalities: 1
        );

        Assert.Equal((holds, 1), Ask("noisy", problem));
    }

    [Fact]
    public void Keeps_some_steps_to_their_share_of_the_evaluations()
    {
        var recipe = """
            population: { size: 1 }
            steps:
              - use: when
                if: { use: within-share, share: 0.3 }
                steps: [{ use: vary, label: guarded, with: [reinitialize] }]
                else: [{ use: repeat, times: 5, steps: [{ use: vary, with: [reinitialize] }] }]
            """;

        Assert.InRange(
            TestHost.Run(recipe, TestProblem.Sphere(2), 1000).Steps.Single(step => step.Step == "guarded").Evaluations,
            297,
            301
        );
    }

    // The member ends at the best point (b), at a twin of it (t), elsewhere (e), or at a new best (n).
    [Theory]
    [InlineData("bb", true, true)]
    [InlineData("bb", false, false)]
    [InlineData("bttt", true, false)]
    [InlineData("bebb", true, false)]
    [InlineData("bebbb", true, true)]
    [InlineData("bnnn", true, false)]
    [InlineData("bnnnn", true, true)]
    public void Restarts_agree_once_enough_of_them_found_the_best(string ends, bool budgetIsDefault, bool holds)
    {
        using var bench = new Workbench(
            TestHost.Request("random-search", TestProblem.Sphere(1), 100) with
            {
                BudgetIsDefault = budgetIsDefault,
            },
            [9]
        );
        var condition = bench.Build<Condition>("{ use: same-best, times: 2 }");
        var answers = ends.Select(end =>
        {
            bench.Place(
                bench.Population.Position,
                [
                    end switch
                    {
                        'b' => 1,
                        't' => -1,
                        'e' => 5,
                        _ => 0.5,
                    },
                ]
            );
            return condition.Holds(bench.Population.All);
        });

        Assert.Equal([.. new bool[ends.Length - 1], holds], answers);
    }

    private static (bool Holds, long Cost) Ask(string condition, ProblemPlan problem)
    {
        using var bench = new Workbench(problem, 100, [1, -2, 3, 0.5, -1, 2, 4]);
        return (bench.Build<Condition>(condition).Holds(bench.Population.All), bench.Run.Evaluations - 1);
    }
}
