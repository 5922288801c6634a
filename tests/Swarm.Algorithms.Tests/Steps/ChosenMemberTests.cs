namespace Swarm.Algorithms.Tests.Steps;

public class ChosenMemberTests
{
    // The second member is chosen twice, and takes a step of −1 each time.
    [Fact]
    public void Steps_run_on_each_chosen_member_in_turn()
    {
        using var bench = new Workbench([5], [8]);
        bench.Script([0.9, 0.9], [-1, -1]);
        bench
            .Build<Step>(
                "{ use: with-chosen, steps: { use: vary, with: { use: gaussian-mutation, deviation: 0.05 } } }"
            )
            .Apply(bench.Population.All);
        Assert.Equal(
            [
                [5],
                [6],
            ],
            Workbench.Values(bench.Population.Position.Rows)
        );
    }

    [Fact]
    public void Only_the_longest_run_of_rejections_is_singled_out()
    {
        using var bench = new Workbench([1], [2], [3]);
        var split = bench.Build<Split>("{ use: most-rejected, limit: 2 }");
        int[] After(string accept, params int[] members)
        {
            bench.Begin(members);
            bench.Settle(accept);
            return bench.Divide(split)[0];
        }

        Assert.Empty(After("if-better", 1, 2));
        Assert.Equal([1], After("if-better", 1, 2));
        Assert.Equal([2], After("if-better", 2));
        Assert.Equal([1], After("always", 2));
        Assert.Empty(After("always", 1));
    }
}
