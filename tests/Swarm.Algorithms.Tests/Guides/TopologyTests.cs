namespace Swarm.Algorithms.Tests.Guides;

public class TopologyTests
{
    // The torus is   9 8 7 6
    //                5 4 3 12
    //               11 10 2 1
    [Fact]
    public void A_grid_wraps_around_both_ways()
    {
        using var bench = new Workbench([9], [8], [7], [6], [5], [4], [3], [12], [11], [10], [2], [1]);
        Assert.Equal([5, 4, 2, 1, 4, 3, 2, 1, 1, 2, 1, 1], Picks(bench, bench.Build<Guide>("grid-best")));
        Assert.Equal(2, Picks(bench, bench.Build<Guide>("{ use: grid-best, self: false }"))[11]);
    }

    [Fact]
    public void Informants_change_after_a_generation_without_a_new_best()
    {
        using var bench = new Workbench([3], [2], [1]);
        var guide = bench.Build<Guide>("{ use: informants-best, count: 1 }");

        // 0 informs 1, 1 informs 0, and 2 informs 1. Then all inform 0.
        bench.Script([0.5, 0.1, 0.5, 0.1, 0.1, 0.1]);
        Assert.Equal([2, 1, 1], Picks(bench, guide));

        bench.Place(bench.Population.PersonalBest, [3], [2], [0.5]);
        bench.Run.EndGeneration();
        Assert.Equal([2, 0.5, 0.5], Picks(bench, guide));

        bench.Run.EndGeneration();
        Assert.Equal([0.5, 2, 0.5], Picks(bench, guide));
    }

    [Fact]
    public void Simple_guides_give_what_they_say()
    {
        using var bench = new Workbench([1, 1], [4, -2], [-2, 7]);
        Assert.Equal([-2, 7], bench.Pick(bench.Build<Guide>("group-worst"), 0));
        Assert.Equal([3, 4.5], bench.Pick(bench.Build<Guide>("mean-distance"), 0));

        bench.Script([0.1, 0.9]);
        Assert.Equal([1, 1], bench.Pick(bench.Build<Guide>("better-side"), 1));
        Assert.Equal([10, -11], bench.Pick(bench.Build<Guide>("better-side"), 1));

        bench.Place(new Points(bench.Run, 1), [0.5, 0]);
        Assert.Equal([0.5, 0], bench.Pick(bench.Build<Guide>("best-found"), 2));
    }

    [Fact]
    public void Each_loser_of_a_duel_has_its_own_better_opponent()
    {
        using var bench = new Workbench([0], [1], [2], [3], [4], [5], [6]);
        var (duels, opponent) = (bench.Build<Split>("duels"), bench.Build<Guide>("opponent"));
        for (var round = 0; round < 20; round++)
        {
            var groups = bench.Divide(duels);
            var met = Picks(bench, opponent).Select(x => (int)x).ToArray();
            Assert.Equal((4, 3), (groups[0].Length, groups[1].Length));
            Assert.Equal(groups[0][..3], groups[1].Select(loser => met[loser]));
            Assert.All(groups[1], loser => Assert.True(met[loser] < loser && met[met[loser]] == loser));
        }
    }

    private static double[] Picks(Workbench bench, Guide guide)
    {
        var picks = guide.For(bench.Begin());
        return [.. Enumerable.Range(0, bench.Population.Count).Select(member => picks[member].Values[0])];
    }
}
