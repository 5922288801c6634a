namespace Swarm.Algorithms.Tests.BoundRules;

public class BoundRuleTests
{
    // The parent is (2, 4, 6), the candidate (−13, 5, 35), the box [−10, 10], and the draws are 0.5, 0.1 and 0.25.
    [Theory]
    [
        InlineData("clamp", -10, 10),
        InlineData("reflect", -7, -10),
        InlineData("midpoint", -4, 8),
        InlineData("redraw", 0, -5)
    ]
    [InlineData("redraw-near", -7.5, 8.75), InlineData("redraw-skewed", -5, 0)]
    public void A_rule_moves_only_what_is_outside(string rule, double below, double above)
    {
        using var bench = new Workbench([2, 4, 6]);
        var batch = bench.Begin();
        Workbench.Fill(batch.Candidates.Rows, [-13, 5, 35]);
        bench.Script([0.5, 0.1, 0.25]);
        batch.Repair(bench.Build<BoundRule>(rule));
        Assert.Equal(
            [
                [below, 5, above],
            ],
            Workbench.Values(batch.Candidates.Rows)
        );
    }

    [Fact]
    public void Skip_leaves_a_member_outside_at_no_cost_until_its_patience_ends()
    {
        using var bench = new Workbench([9]);
        Workbench.Fill(bench.Population.Velocity, [2]);
        var step = bench.Build<Step>(
            "{ use: vary, with: { use: velocity, pulls: [] }, bounds: { use: skip, patience: 2 } }"
        );
        var states = new List<(double, long)>();
        for (var generation = 0; generation < 3; generation++)
        {
            step.Apply(bench.Population.All);
            bench.Run.EndGeneration();
            states.Add((bench.Population.Position[0].Values[0], bench.Run.Evaluations));
        }

        Assert.Equal([(11, 1), (13, 1), (10, 2)], states);
        Assert.Equal(9, bench.Population.PersonalBest[0].Values[0]);
    }
}
