namespace Swarm.Algorithms.Tests.Conditions;

public class BasicConditionTests
{
    // Six generations of 100 evaluations in a budget of 1000, without improvement.
    [Theory]
    [InlineData("{ use: every, generations: 3 }", "..x..x")]
    [InlineData("{ use: chance, probability: 0.5 }", "xx.xx.")]
    [InlineData("adaptive-chance", "x...x.")]
    [InlineData("{ use: budget-left, at-most: 0.6*budget }", "...xxx")]
    [InlineData(
        "{ use: all-of, conditions: [unconstrained, { use: budget-left, at-most: 600, once: true }] }",
        "...x.."
    )]
    [InlineData("{ use: stagnation, generations: 2 }", "..x.x.")]
    public void A_condition_holds_in_the_worked_generations(string yaml, string expected)
    {
        using var bench = new Workbench([1]);
        var condition = bench.Build<Condition>(yaml);
        bench.Script([0.05, 0.05, 0.9, 0.05, 0.005, 0.9]);
        var held = "";
        for (var generation = 1; generation <= 6; generation++)
        {
            bench.AdvanceTo(generation / 10.0);
            held += condition.Holds(bench.Population.All) ? 'x' : '.';
            condition.Learn(improved: false);
            bench.Run.EndGeneration();
        }

        Assert.Equal(expected, held);
    }

    [Fact]
    public void When_tells_its_condition_whether_the_best_improved()
    {
        // Each pass that runs redraws the member: to 5, which fails, to 0, which succeeds, and to 5 again.
        using var bench = new Workbench([1]);
        var step = bench.Build<Step>("{ use: when, if: adaptive-chance, steps: { use: vary, with: reinitialize } }");
        bench.Script([0.05, 0.75, 0.05, 0.005, 0.5, 0.05, 0.75]);
        Assert.Equal(
            [2, 2, 3, 4],
            Enumerable
                .Range(0, 4)
                .Select(_ =>
                {
                    step.Apply(bench.Population.All);
                    return bench.Run.Evaluations;
                })
        );
    }
}
