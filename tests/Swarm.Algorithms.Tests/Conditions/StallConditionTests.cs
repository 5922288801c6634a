namespace Swarm.Algorithms.Tests.Conditions;

public class StallConditionTests
{
    // Of two members, the first improves in the first three generations and the second never.
    [Theory]
    [
        InlineData("{ use: members-stalled, generations: 2 }", ".....x.x"),
        InlineData("{ use: members-stalled, generations: 2, share: 0.4 }", "..x.x.x.")
    ]
    [InlineData(
        "{ use: any-of, conditions: [{ use: every, generations: 3 }, { use: stagnation, generations: 2 }] }",
        "..x..x.x"
    )]
    public void A_condition_holds_in_the_worked_generations(string yaml, string expected)
    {
        using var bench = new Workbench([4], [5]);
        var (condition, held) = (bench.Build<Condition>(yaml), "");
        for (var generation = 1; generation <= 8; generation++)
        {
            held += condition.Holds(bench.Population.All) ? 'x' : '.';
            bench.Begin(0).Candidates[0].Values[0] = Math.Max(1, 4 - generation);
            bench.Settle();
            bench.Run.EndGeneration();
        }

        Assert.Equal(expected, held);
    }
}
