using Swarm.Operators.LocalSearches.Adaptation;
using Swarm.Operators.LocalSearches.Adaptation.Judges;

namespace Swarm.Algorithms.Tests.LocalSearches;

public class CmaEsVariantTests
{
    // From pycma 4.0.0, for n = 10.
    [Fact]
    public void The_active_and_the_diagonal_form_have_the_constants_of_pycma()
    {
        var (active, diagonal) = (
            new StrategyConstants(10, 10, active: true),
            new StrategyConstants(10, 10, diagonal: true)
        );

        Numbers.Near([-0.08001261, -0.22176416, -0.34455494, -0.45286409, -0.54974992], active.NegativeWeights, 1e-8);
        Numbers.Near(
            [0.01528382, 0.02355178, 0.29499038, 0.31961425],
            [active.RankOneRate, active.RankMuRate, active.PathRate, active.StepRate],
            1e-8
        );
        Numbers.Near(
            [0.06009151, 0.07151582, 0.36366155],
            [diagonal.RankOneRate, diagonal.RankMuRate, diagonal.PathRate],
            1e-8
        );
    }

    // The discus, an ellipsoid along the axes, and a rotated one: what each option was made for.
    [Theory]
    [InlineData("active: true", 11, 10, 0.7)]
    [InlineData("diagonal: true", 2, 20, 0.4)]
    [InlineData("surrogate: true, fold: false", 10, 4, 0.4)]
    public void An_option_saves_evaluations_where_it_should(string option, int function, int dimension, double share)
    {
        var problem = TestHost.Problem($"{{ use: bbob/f{function}, dimension: {dimension} }}");
        long Needed(string parameters) =>
            TestHost
                .Host.Run(
                    TestHost.Request("cma-es", problem, 50_000, parameters: parameters) with
                    {
                        Target = problem.BestKnown + 1e-8,
                    }
                )
                .Evaluations;

        Assert.InRange(Needed($"{{ {option} }}"), 1, share * Needed(""));
    }

    // With λ = 10: the first descent counts as small, so a large one follows, and small ones until they cost as much.
    [Fact]
    public void Bipop_spends_as_much_on_small_descents_as_on_large_ones()
    {
        using var bench = new Workbench([0, 0]);
        var plan = new RestartPlan(bench.Run, 2, new StrategyOptions { Size = 10, Regime = Regime.Bipop });
        bench.Script([0.9, 0.5, 0, 0]);
        Descent Next(long cost)
        {
            var descent = plan.Next();
            plan.Charge(cost);
            return descent;
        }

        Assert.Equal(
            [
                new(10, 1, long.MaxValue),
                new(20, 1, long.MaxValue),
                new(17, 0.1, 250),
                new(10, 1, 250),
                new Descent(40, 1, long.MaxValue),
            ],
            [Next(100), Next(500), Next(250), Next(200), Next(900)]
        );
    }

    // By pycma's percentile.
    [Theory]
    [InlineData(1, 2, 20, -4.25)]
    [InlineData(1, 20, 20, 13.75)]
    [InlineData(15, 4, 20, 7.75)]
    [InlineData(3, 9, 12, 3.75)]
    public void Measures_noise_by_the_change_of_rank(int first, int second, int count, double excess) =>
        Assert.Equal(excess, RepeatingJudge.Excess(first, second, count));

    [Fact]
    public void Under_noise_it_answers_with_the_mean_of_a_point_near_the_optimum()
    {
        var noise = new RandomSource(3);
        var problem = new TestProblem(Variable.Box(4, -5, 3), (x, _) =>
            3 + TestProblem.SumOfSquares(x) + (0.5 * noise.Normal())
        );
        var recipe = """
            population: { size: 1 }
            steps: [{ use: when, if: noisy, steps: [{ use: cma-descent, repeats: 20, step: 0.2 }] }]
            """;
        var result = TestHost.Run(recipe, problem, 5000);

        Assert.InRange(TestProblem.SumOfSquares([.. result.Point]), 0, 0.1);
        Assert.Equal(3, result.Value, 0.25);
    }

    // From SciPy.
    [Fact]
    public void Knows_the_tails_of_the_normal_distribution()
    {
        Numbers.Near(
            [0.3085375387259869, 0.022750131948179195, 2.866515718791933e-07],
            [NormalTail.Beyond(0.5), NormalTail.Beyond(2), NormalTail.Beyond(5)],
            1e-15
        );
        Numbers.Near(
            [0.2533471031357997, 2.3263478740408408, 5.1993375821928165],
            [NormalTail.Inverse(0.4), NormalTail.Inverse(0.01), NormalTail.Inverse(1e-7)],
            1e-8
        );
    }

    // Two integers in [0, 10], α = 1/20 and a deviation of 0.1: one at 3.4, worked with SciPy, and one at its last
    // value.
    [Fact]
    public void The_margin_moves_the_mean_and_widens_the_samples()
    {
        Variable[] variables = [new("a", 0, 10) { IsInteger = true }, new("b", 0, 10) { IsInteger = true }];
        using var bench = new Workbench(new TestProblem(variables, (_, _) => 0), 10, [0, 0]);
        var distribution = new SearchDistribution(2, new FullShape(2), default);
        var margin = new IntegerMargin(
            bench.Run.Space,
            [0, 1],
            distribution,
            new Generation(bench.Run, [0, 1], default)
        );
        distribution.Mean.CopyFrom(Numbers.Row(0.34, 1));
        distribution.Reset(0.01, 10);
        margin.Reset(10);
        margin.Keep();
        bench.Script(normals: [1, -1]);
        var sample = distribution.Sample(0, bench.Run.Random);
        margin.Widen(sample, 0);

        Numbers.Near([0.31588985, 0.95 + 0.01644854], distribution.Mean.Values, 1e-8);
        Numbers.Near([0.31588985 + 0.03361789, 0.95644854], sample.Values, 1e-7);
    }

    [Theory]
    [InlineData("{ surrogate: true }", 41, "at most 40 free variables")]
    [InlineData("{ surrogate: true, repeats: 3 }", 2, "not both")]
    public void Refuses_a_surrogate_that_it_cannot_use(string parameters, int dimension, string message) =>
        Assert.Contains(
            message,
            Assert
                .Throws<InputException>(() =>
                    TestHost.Run("cma-es", TestProblem.Sphere(dimension), 10, parameters: parameters)
                )
                .Message,
            StringComparison.Ordinal
        );
}
