namespace Swarm.Algorithms.Tests.Splits;

public class SubSwarmTests
{
    [Fact]
    public void Sub_swarms_take_in_the_members_left_over_and_follow_a_shrinking_population()
    {
        using var bench = new Workbench([1], [2], [3], [4], [5], [6], [7]);
        var split = bench.Build<Split>("{ use: sub-swarms, size: 3 }");
        Assert.Equal(
            [
                [0, 1, 2],
                [3, 4, 5, 6],
            ],
            bench.Divide(split)
        );
        bench.Population.Keep([4, 6]);
        Assert.Equal(
            [
                [0, 1],
            ],
            bench.Divide(split)
        );
    }

    [Fact]
    public void They_are_regrouped_after_each_period()
    {
        // Each shuffle swaps the first place with the last.
        using var bench = new Workbench([1], [2], [3], [4]);
        var split = bench.Build<Split>("{ use: sub-swarms, size: 2, regroup-every: 2 }");
        foreach (var first in new[] { 3, 3, 0, 0, 3 })
        {
            bench.Script([0.1, 0.9, 0.9]);
            Assert.Equal(
                [
                    [first, 1],
                    [2, 3 - first],
                ],
                bench.Divide(split)
            );
            bench.Run.EndGeneration();
        }
    }

    [Theory, InlineData(0.2, 0), InlineData(0.4, 3)]
    public void They_are_regrouped_when_one_has_converged(double within, int first)
    {
        using var bench = new Workbench([1, 1], [2, 1], [3, 3], [3.1, 3.3]);
        bench.Script([0.1, 0.9, 0.9]);
        Assert.Equal(
            [
                [first, 1],
                [2, 3 - first],
            ],
            bench.Divide(bench.Build<Split>($"{{ use: sub-swarms, size: 2, regroup-within: {within} }}"))
        );
    }

    // The chances are 1/e = 0.368 for the two members below the mean, and e² for the one above.
    [
        Theory,
        InlineData(0, true, new[] { 0, 2 }),
        InlineData(800, false, new[] { 0, 2 }),
        InlineData(800, true, new int[0])
    ]
    public void Members_pass_by_their_excess_over_the_mean_unless_it_overflows(
        double offset,
        bool overflow,
        int[] expected
    )
    {
        using var bench = new Workbench(
            new TestProblem(Variable.Box(1, -10, 10), (x, _) => x[0] + offset),
            1000,
            [1],
            [1],
            [4]
        );
        bench.Script([0.36, 0.37, 0.99]);
        Assert.Equal(expected, bench.Divide(bench.Build<Split>($"{{ use: by-excess, overflow: {overflow} }}"))[0]);
    }
}
