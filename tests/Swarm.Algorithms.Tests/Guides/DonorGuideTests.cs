namespace Swarm.Algorithms.Tests.Guides;

public class DonorGuideTests
{
    [Theory, InlineData("0.5", 3), InlineData("0.01", 2), InlineData("1", 5)]
    public void P_best_draws_from_a_rounded_share_of_at_least_two(string share, double last)
    {
        using var bench = new Workbench([5], [1], [4], [2], [3]);
        var guide = bench.Build<Guide>($"{{ use: p-best, share: {share} }}");
        bench.Script([0.01, 0.99]);
        Assert.Equal([1, last], Picks(bench, guide, 0, 0));
    }

    [Theory, InlineData(0.4, 2), InlineData(0.5, 1)]
    public void P_best_can_avoid_the_member_early_in_the_run(double progress, double expected)
    {
        using var bench = new Workbench([5], [1], [2]);
        bench.AdvanceTo(progress);
        bench.Script([0.1, 0.9]);
        Assert.Equal([expected], bench.Pick(bench.Build<Guide>("{ use: p-best, others-until: 0.5 }"), 1));
    }

    [Fact]
    public void P_best_follows_members_that_get_better_or_worse()
    {
        var random = new Random(1);
        double[][] Points() => [.. Enumerable.Range(0, 20).Select(_ => new double[] { random.Next(10) })];
        using var bench = new Workbench(Points());
        var guide = bench.Build<Guide>("{ use: p-best, share: 0.2 }");
        for (var round = 0; round < 40; round++)
        {
            var points = Points();
            bench.Place(bench.Population.Position, points);
            bench.Script([0.1, 0.3, 0.6, 0.9]);
            Assert.Equal(points.Select(point => point[0]).Order().Take(4), Picks(bench, guide, 0, 0, 0, 0));
        }
    }

    // Three parents are replaced and two fit. At random, 7 overwrites the second entry; by rank, it overwrites 9.
    [Theory, InlineData("random", 9, 7), InlineData("worst", 7, 8)]
    public void An_archive_offers_the_parents_that_better_candidates_replaced(string evict, double first, double second)
    {
        using var bench = new Workbench([9], [8], [7], [6]);
        var guide = bench.Build<Guide>($"{{ use: archive, capacity: 2.5 / t, evict: {evict} }}");
        bench.Script([0.9]);
        Try(bench, guide, [1], [2], [3], [-6]);

        // The first draw is the member itself, and is refused. In the next generation only one entry fits.
        bench.Script([0.01, 0.2, 0.7, 0.9, 0.99]);
        Assert.Equal([2, first, second], Picks(bench, guide, 0, 0, 0));
        bench.Run.EndGeneration();
        Assert.Equal([first], bench.Pick(guide, 0));
    }

    [Fact]
    public void Ranked_members_are_drawn_with_exponential_weights()
    {
        // The weights 1, 1/e and 1/e² divide the unit interval at 0.6652 and 0.9100.
        using var bench = new Workbench([3], [1], [2]);
        var guide = bench.Build<Guide>("ranked-member");
        bench.Script([0.66, 0.67, 0.90, 0.92, 0.99, 0.1]);
        Assert.Equal([1, 2, 2, 3, 1], Picks(bench, guide, 0, 0, 0, 1, 0));
    }

    [Fact]
    public void The_elite_takes_in_accepted_candidates_after_their_generation()
    {
        using var bench = new Workbench([7], [2], [9], [4]);
        Guide all = bench.Build<Guide>("elite"),
            best = bench.Build<Guide>("{ use: elite, share: 0.7 }");
        var batch = bench.Begin();
        all.Prepare(batch);
        best.Prepare(batch);
        Workbench.Fill(batch.Candidates.Rows, [8], [1], [3], [5]);
        bench.Settle();

        bench.Script([0.1, 0.3, 0.6, 0.9, 0.1, 0.3, 0.6, 0.9, 0.99]);
        Assert.Equal([2, 4, 7, 9], Picks(bench, all, 3, 3, 3, 0));
        bench.Run.EndGeneration();
        Assert.Equal([1, 2, 3, 4], Picks(bench, all, 3, 3, 3, 0));
        Assert.Equal([2], bench.Pick(best, 3));
    }

    [Fact]
    public void Random_coordinates_come_from_a_member_each()
    {
        using var bench = new Workbench([1, 2, 3], [4, 5, 6]);
        bench.Script([0.9, 0.1, 0.6]);
        Assert.Equal([4, 2, 6], bench.Pick(bench.Build<Guide>("random-coordinates"), 0));
    }

    [Fact]
    public void A_displaced_record_holder_is_forgotten()
    {
        // 3 displaces 5 and then ties, 4 takes second place, and the third stays vacant. Later 1 displaces 3, and 6
        // comes third.
        using var bench = new Workbench([5], [3], [-3], [4]);
        Guide[] places =
        [
            .. Enumerable.Range(1, 3).Select(place => bench.Build<Guide>($"{{ use: record-holder, place: {place} }}")),
        ];
        Assert.Equal([3, 4, 4], places.SelectMany(place => bench.Pick(place, 0)));
        bench.Place(bench.Population.Position, [1], [7], [6], [8]);
        Assert.Equal([1, 4, 6], places.SelectMany(place => bench.Pick(place, 0)));
    }

    // (den, vol, acc) is (0.2, 0.4, 5) for the best member, and (0.6, 0.8, −5) and (0.8, 0.6, 0) for the others, whose
    // den and vol drift halfway to (0.4, 0.6) and (0.5, 0.5). With U = 0.5 and the best as partner, a = 2.2/(0.04,
    // 0.12, 0.125) = (55, 18⅓, 17.6). With the partners 1 (not yet drifted), 0 and 2, a = (−3.4/0.04, 2.2/0.12,
    // 0.5/0.125) = (−85, 18⅓, 4).
    [Theory]
    [InlineData(0, new[] { 0.5, 0.5, 0.5 }, new[] { 1, 0.1 + (0.66 / 37.4), 0.1 })]
    [InlineData(1, new[] { 0.5, 0.5, 0.1, 0.5, 0.9, 0.5 }, new[] { 0.1, 1, 0.1 + (0.9 * 267 / 310) })]
    public void Accelerations_are_scaled_over_the_batch(int randomUntil, double[] draws, double[] expected)
    {
        using var bench = new Workbench([1], [2], [3]);
        var guide = bench.Build<Guide>($"{{ use: acceleration, random-until: {randomUntil} }}");
        bench.Script([0.2, 0.4, 0.75, 0.6, 0.8, 0.25, 0.8, 0.6, 0.5, 0.5, .. draws]);
        var batch = bench.Begin();
        guide.Prepare(batch);
        Assert.Equal(
            expected,
            Enumerable.Range(0, 3).Select(member => guide.Pick(batch, member).Values[0]),
            Close.Enough
        );
    }

    private static double[] Picks(Workbench bench, Guide guide, params int[] members) =>
        [.. members.SelectMany(member => bench.Pick(guide, member))];

    private static void Try(Workbench bench, Guide guide, params double[][] candidates)
    {
        var batch = bench.Begin();
        guide.Prepare(batch);
        Workbench.Fill(batch.Candidates.Rows, candidates);
        bench.Settle("if-not-worse");
    }
}
