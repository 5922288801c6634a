namespace Swarm.Algorithms.Tests.Selections;

/// <summary>Worked by hand, on members with the values 9, 1, 16 and 4.</summary>
public sealed class SelectionTests : IDisposable
{
    private readonly Workbench _bench = new([3], [1], [4], [2]);

    [Fact]
    public void A_tournament_is_won_by_its_best_contestant()
    {
        Assert.Equal([0, 3], Choose("tournament", 2, [0.1, 0.6, 0.6, 0.9]));
        Assert.Equal([1], Choose("{ use: tournament, size: 3 }", 1, [0.9, 0.3, 0.1]));
    }

    [Fact]
    public void Shuffled_draws_bring_each_member_up_equally_often()
    {
        Assert.Equal([0, 0, 1, 1, 2, 2, 3, 3], Choose("{ use: uniform, shuffled: true }", 8).Order());

        // Each plays twice, so the best wins twice and the worst never.
        var winners = Choose("{ use: tournament, shuffled: true }", 4);
        Assert.Equal((2, 0), (winners.Count(member => member == 1), winners.Count(member => member == 2)));
    }

    // Below the worst they lie 7, 15, 0 and 12, so the wheel's marks are at 7/34 = 0.206 and 22/34 = 0.647.
    [Fact]
    public void A_roulette_weighs_by_the_distance_from_the_worst() =>
        Assert.Equal([0, 1, 1, 3], Choose("roulette", 4, [0.205, 0.207, 0.646, 0.648]));

    // 1/10, 1/2, 1/17 and 1/5 put the marks at 0.1164, 0.6986 and 0.7671.
    [Fact]
    public void A_roulette_can_weigh_by_the_inverse() =>
        Assert.Equal(
            [0, 1, 1, 2, 2, 3],
            Choose("{ use: roulette, weight: inverse }", 6, [0.116, 0.117, 0.698, 0.699, 0.767, 0.768])
        );

    // The straight lines are 2, 4/3, 2/3, 0 and 1.5, 7/6, 5/6, 0.5. The bell is 1, 0.6065, 0.1353, 0.0111.
    [Theory]
    [InlineData("rank", new[] { 0.499, 0.501, 0.834, 0.9999 }, new[] { 1, 3, 0, 0 })]
    [InlineData("{ use: rank, pressure: 1.5 }", new[] { 0.374, 0.376, 0.874, 0.876 }, new[] { 1, 3, 0, 2 })]
    [InlineData("{ use: rank, width: 0.25 }", new[] { 0.570, 0.571, 0.993, 0.994 }, new[] { 1, 3, 0, 2 })]
    public void Odds_fall_with_the_rank(string selection, double[] draws, int[] expected) =>
        Assert.Equal(expected, Choose(selection, 4, draws));

    [Fact]
    public void A_roulette_ignores_failures_and_weighs_violations_first()
    {
        // The violations are 0, 2 and 3, and the last member fails, so the weights are 3, 1, 0 and 0.
        var problem = new TestProblem(
            Variable.Box(1, -10, 10),
            (x, g) => (g[0] = x[0]) > 5 ? double.NaN : -x[0],
            inequalities: 1
        );
        using var bench = new Workbench(problem, 100, [-1], [2], [3], [6]);
        bench.Script([0.74, 0.76, 0.9999]);
        var chosen = new int[3];
        bench.Build<Selection>("roulette").Choose(bench.Population.All, bench.Population.Position, chosen);
        Assert.Equal([0, 1, 1], chosen);
    }

    [Fact]
    public void A_mate_is_chosen_by_a_selection()
    {
        _bench.Script([0.6, 0.9]);
        Assert.Equal([2], _bench.Pick(_bench.Build<Guide>("{ use: mate, by: tournament }"), 0));
    }

    public void Dispose() => _bench.Dispose();

    private int[] Choose(string selection, int count, double[] uniforms = null)
    {
        _bench.Script(uniforms);
        var chosen = new int[count];
        _bench.Build<Selection>(selection).Choose(_bench.Population.All, _bench.Population.Position, chosen);
        return chosen;
    }
}
