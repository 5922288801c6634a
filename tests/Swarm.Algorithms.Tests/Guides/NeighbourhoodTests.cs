namespace Swarm.Algorithms.Tests.Guides;

public class NeighbourhoodTests
{
    [Theory]
    [InlineData("ring-best", 0, 2), InlineData("ring-best", 5, 2), InlineData("{ use: ring-best, self: false }", 5, 5)]
    [
        InlineData("ring-best", 4, 2),
        InlineData("{ use: ring-best, radius: 2 }", 4, 1),
        InlineData("{ use: ring-best, radius: 99 }", 5, 1)
    ]
    public void The_ring_wraps_around(string guide, int member, double expected)
    {
        using var bench = new Workbench([5], [4], [1], [3], [6], [2]);
        Assert.Equal([expected], bench.Pick(bench.Build<Guide>(guide), member));
    }

    [Fact]
    public void The_ring_is_the_group_in_its_order()
    {
        using var bench = new Workbench([5], [4], [1], [3], [6], [2]);
        var group = new Group(bench.Run);
        group.Set([4, 0, 2, 3]);
        Assert.Equal(3, bench.Build<Guide>("ring-best").Pick(bench.Begin(4).Part([4], group), 4).Values[0]);
    }

    // The last member gains 17.25 over distances (0.5, 7), and 35.25 over (2.5, 6). The best member can only lose.
    [Theory]
    [
        InlineData("fitness-distance-ratio", 2, 4, 1),
        InlineData("{ use: fitness-distance-ratio, among: 1 }", 2, 4, 2),
        InlineData("fitness-distance-ratio", 1, 1, 1)
    ]
    public void Each_coordinate_has_its_own_steepest_neighbour(string guide, int member, double first, double second)
    {
        using var bench = new Workbench([4, 2], [1, 1], [3.5, -5]);
        Assert.Equal([first, second], bench.Pick(bench.Build<Guide>(guide), member));
    }

    [Fact]
    public void The_nearest_bests_pull_with_a_factor_each()
    {
        // The squared distances are 10, 52 and 50: (4, 2) + ((0.5·−3, 0.2·−1) + (0.4·−1, 0.6·−7))/2.
        using var bench = new Workbench([4, 2], [1, 1], [-2, 6], [3, -5]);
        bench.Script([0.5, 0.2, 0.4, 0.6]);
        Assert.Equal([3.05, -0.2], bench.Pick(bench.Build<Guide>("{ use: nearest-bests, count: 2 }"), 0), Close.Enough);
    }

    [Fact]
    public void The_nearest_best_is_found_beyond_the_first_block_of_lanes()
    {
        using var bench = new Workbench([
            [8.9],
            .. Enumerable.Range(1, 18).Select(k => new[] { k / 2.0 }),
        ]);
        bench.Script([0.5]);
        Assert.Equal([8.95], bench.Pick(bench.Build<Guide>("{ use: nearest-bests, count: 1 }"), 0), Close.Enough);
    }

    [Fact]
    public void The_winner_of_one_pair_serves_all_whom_it_beats()
    {
        using var bench = new Workbench([4], [1], [3], [2]);
        var (guide, batch) = (bench.Build<Guide>("pair-winner"), bench.Begin());
        bench.Script([0.1, 0.5]);
        guide.Prepare(batch);
        Assert.Equal([3, 1, 3, 2], Enumerable.Range(0, 4).Select(member => guide.Pick(batch, member).Values[0]));
    }

    // The tiers are 1–2, 3–7 and 8–11. The two numbers of the lowest stand for the second and third place, which wraps
    // in the top tier.
    [Theory, InlineData(false, 4, 5), InlineData(true, 1, 2)]
    public void A_tier_is_dealt_the_leading_places_of_a_higher_one(bool top, double one, double other)
    {
        using var bench = new Workbench(
            TestProblem.Sphere(1, 0, 20),
            1000,
            [.. Enumerable.Range(0, 11).Select(k => new[] { 11.0 - k })]
        );
        var guide = bench.Build<Guide>($"{{ use: higher-tier, by: {{ use: by-rank, sizes: [2, 5] }}, top: {top} }}");
        Assert.Equal([one, other], new[] { bench.Pick(guide, 0)[0], bench.Pick(guide, 3)[0] }.Order());
    }

    [Fact]
    public void The_last_improvement_need_not_be_the_best()
    {
        using var bench = new Workbench([1]);
        var guide = bench.Build<Guide>("last-improvement");
        Assert.Equal([1], bench.Pick(guide, 0));
        Assert.Equal(
            [1, 3, 3],
            new[] { 5.0, 3, 4 }.Select(x =>
            {
                Move(bench, 0, x);
                return bench.Pick(guide, 0)[0];
            })
        );
    }

    [Fact]
    public void A_lagged_guide_sees_a_move_only_in_the_next_generation()
    {
        using var bench = new Workbench([3], [2]);
        var guide = bench.Build<Guide>("{ use: lagged, guide: global-best }");
        Move(bench, 0, 1);
        Assert.Equal([2], bench.Pick(guide, 1));
        bench.Run.EndGeneration();
        Assert.Equal([1], bench.Pick(guide, 1));
    }

    [Theory, InlineData(0.29, 2), InlineData(0.31, 3)]
    public void A_coin_chooses_between_two_guides(double coin, double expected)
    {
        using var bench = new Workbench([3], [2]);
        bench.Script([coin]);
        Assert.Equal(
            [expected],
            bench.Pick(bench.Build<Guide>("{ use: either, first: group-best, second: current, probability: 0.3 }"), 0)
        );
    }

    // The swarm's extent is (6, 11), and members lie further from g = (1, 1) in the order 1, 0, 2, 3. Partly, rank 4
    // blurs one coordinate and rank 3 none.
    [Theory]
    [
        InlineData(false, 0, 0, 0),
        InlineData(false, 2, 3, 3),
        InlineData(false, 3, 4, 4),
        InlineData(true, 2, 0, 0),
        InlineData(true, 3, 0, 4)
    ]
    public void The_further_half_sees_a_blurred_guide(bool partly, int member, int firstRank, int secondRank)
    {
        using var bench = new Workbench([4, 2], [1, 1], [-2, 6], [3, -5]);
        bench.Script([0.9, 0.1], normals: [1, -2]);
        Assert.Equal(
            [1 + (Phi(firstRank) * 6), 1 - (Phi(secondRank) * 11 * 2)],
            bench.Pick(bench.Build<Guide>($"{{ use: blurred, guide: global-best, partly: {partly} }}"), member),
            Close.Enough
        );

        static double Phi(int rank) => rank == 0 ? 0 : 0.01 * Math.Log(rank) / 8;
    }

    [Fact]
    public void The_blur_stays_until_it_is_renewed()
    {
        using var bench = new Workbench([3], [2]);
        var guide = bench.Build<Guide>("{ use: blurred, guide: global-best, renew: { use: every, generations: 3 } }");
        Assert.NotEqual([2], bench.Pick(guide, 0));
        Move(bench, 0, 1);
        bench.Run.EndGeneration();
        Assert.NotEqual([1], bench.Pick(guide, 0));
        bench.Run.EndGeneration();
        Assert.Equal([1], bench.Pick(guide, 0));
    }

    private static void Move(Workbench bench, int member, double x)
    {
        bench.Begin(member).Candidates[member].Values[0] = x;
        bench.Settle("always");
    }
}
