namespace Swarm.Algorithms.Tests.Splits;

public class EnsembleSplitTests
{
    [Fact]
    public void Random_groups_are_cut_from_a_shuffle()
    {
        // Places 3 and 0 swap, then 2 and 1.
        using var bench = new Workbench([0], [0], [0], [0]);
        bench.Script([0.1, 0.5, 0.9]);
        Assert.Equal(
            [
                [3],
                [2, 1, 0],
            ],
            bench.Divide(bench.Build<Split>("{ use: at-random, sizes: [1] }"))
        );
    }

    [Theory, InlineData(0.1, 0), InlineData(0.5, 1), InlineData(0.9, 2)]
    public void By_stage_puts_all_in_the_present_stage(double progress, int stage)
    {
        using var bench = new Workbench([0], [0]);
        bench.AdvanceTo(progress);
        Assert.Equal(
            Enumerable.Range(0, 3).Select(k => k == stage ? new[] { 0, 1 } : []),
            bench.Divide(bench.Build<Split>("{ use: by-stage, until: [1/3, 2/3] }"))
        );
    }

    [Fact]
    public void Shares_follow_the_success_of_the_last_generations()
    {
        using var bench = Crowd(12);
        var split = bench.Build<Split>("{ use: by-success, count: 2, generations: 2, floor: 0.5 }");
        Assert.Equal([6, 6], Generation(bench, split, 0, 1));
        Assert.Equal([6, 6], Generation(bench, split, -0.5, 1));

        // The weights are 1.5 and 0.5. Then they are 0.5 + 6/15 and 0.5 + 3/9, which is 6.23 members, and at last 0.5
        // and 1.5.
        Assert.Equal([9, 3], Generation(bench, split, 1, -0.5));
        Assert.Equal([6, 6], Generation(bench, split, 1, -0.5));
        Assert.Equal([3, 9], Generation(bench, split, 1, 1));
    }

    [Theory, InlineData("not-worse", 6), InlineData("personal-best", 3)]
    public void Shares_can_be_renewed_by_evaluations(string success, int first)
    {
        using var bench = Crowd(12);
        var split = bench.Build<Split>(
            $"{{ use: by-success, count: 2, evaluations: 30, floor: 0.5, success: {success} }}"
        );
        Assert.Equal([6, 6], Generation(bench, split, 0, -0.5));
        Assert.Equal([6, 6], Generation(bench, split, 0, -0.5));
        Assert.Equal([first, 12 - first], Generation(bench, split, 1, 1));
    }

    [Theory, InlineData(0.2, 0), InlineData(0.3, 1), InlineData(0.8, 3)]
    public void A_lone_member_is_placed_by_roulette(double draw, int strategy)
    {
        using var bench = Crowd(1);
        bench.Script([draw]);
        Assert.Equal(
            strategy,
            Array.FindIndex(
                bench.Divide(bench.Build<Split>("{ use: by-success, count: 4, generations: 5 }")),
                part => part.Length > 0
            )
        );
    }

    [Fact]
    public void The_large_group_goes_to_the_most_gain_per_evaluation()
    {
        using var bench = Crowd(10);
        var split = bench.Build<Split>("{ use: by-gain, count: 3, share: 0.2, generations: 2, head-start: 0.1 }");

        // The first gains 6·(81 − 64) = 102 in all, and the third only 2·(81 − 49) = 64. A loss is no gain.
        Assert.Equal([6, 2, 2], Generation(bench, split, -1, -19, -2));
        Assert.Equal([2, 2, 6], Generation(bench, split, 0, 0, 0));
        Assert.Equal([2, 2, 6], Generation(bench, split, 0, 0, 0));

        // Without any gain, the head start counts most for the first of the small groups.
        Assert.Equal([6, 2, 2], Generation(bench, split, 0, 0, 0));
    }

    [Fact]
    public void Rejections_add_up_across_successes_until_the_limit()
    {
        using var bench = new Workbench([5], [5]);
        var split = bench.Build<Split>("{ use: by-rejections, limit: 2 }");
        foreach (var (first, second) in new[] { (6, 6), (4, 5), (6, 5) })
        {
            Workbench.Fill(bench.Begin().Candidates.Rows, [first], [second]);
            bench.Settle("if-not-worse");
        }

        Assert.Equal(
            [
                [0],
                [1],
            ],
            bench.Divide(split)
        );
        Assert.Equal(
            [
                [],
                [0, 1],
            ],
            bench.Divide(split)
        );
    }

    [
        Theory,
        InlineData("{ use: by-success, count: 2 }", "exactly one"),
        InlineData("{ use: by-gain, count: 3, share: 0.4 }", "more than 1/3")
    ]
    public void Options_that_do_not_fit_are_refused(string split, string cause)
    {
        using var bench = Crowd(1);
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => bench.Build<Split>(split)).Message,
            StringComparison.Ordinal
        );
    }

    private static Workbench Crowd(int size) => new([.. Enumerable.Repeat(new[] { 9.0 }, size)]);

    /// <summary>Moves the members of each group by that group's step, and returns the groups' sizes.</summary>
    private static int[] Generation(Workbench bench, Split split, params double[] steps)
    {
        bench.Script([0.5]);
        var parts = bench.Divide(split);
        Assert.Equal(bench.Population.All.Members.ToArray(), parts.SelectMany(part => part).Order());
        var batch = bench.Begin();
        foreach (var (part, step) in parts.Zip(steps))
        {
            Array.ForEach(part, member => batch.Candidates[member].Values[0] += step);
        }

        bench.Settle();
        bench.Run.EndGeneration();
        return [.. parts.Select(part => part.Length)];
    }
}
