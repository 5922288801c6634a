namespace Swarm.Algorithms.Tests.Variations;

/// <summary>Worked by hand, on a sphere in [−10, 10]².</summary>
public sealed class GeometricMoveTests : IDisposable
{
    private readonly Workbench _bench = new([4, 4], [1, 0], [3, 1], [-2, 9]);

    // The best lies 5 away, so β = 0.2 + 0.8·¼ leads to (2.8, 2.4), and the noise on to (3, 2). From there the second
    // best lies 1 away.
    [Fact]
    public void Attraction_moves_toward_each_better_member_in_turn()
    {
        var fading = Math.Log(4) / 25;
        _bench.Script([0.6, 0.3, 0.5, 0.5]);
        Assert.Equal(
            [3, 2 - (0.2 + (0.8 * Math.Exp(-fading)))],
            _bench.Vary("{ use: attraction, far: 0.2, noise: 0.1, fading: ln(4)/25 }", 0),
            Close.Enough
        );
        Assert.Equal([1, 0], _bench.Vary("{ use: attraction, noise: 0.1 }", 1));
    }

    // The centre (1, 0) lies 5 from the parent, and the direction is (0.6, −0.8).
    [Theory, InlineData("hypersphere", 0.25), InlineData("{ use: hypersphere, even: true }", 0.5)]
    public void The_ball_reaches_to_the_parent(string variation, double share)
    {
        var batch = _bench.Begin(0);
        Workbench.Fill(batch.Candidates.Rows, [1, 0]);
        _bench.Script([0.25], [6, -8]);
        _bench.Build<Variation>(variation).Apply(batch);
        Assert.Equal([1 + (3 * share), -4 * share], batch.Candidates[0].Values.ToArray(), Close.Enough);
    }

    [Fact]
    public void The_opposite_lies_across_the_box_or_the_group()
    {
        using var lopsided = new Workbench(TestProblem.Sphere(1, 0, 10), 10, [3]);
        Assert.Equal([7], lopsided.Vary("opposite", 0));
        Assert.Equal([-1, 8], _bench.Vary("{ use: opposite, within: group }", 2));
    }

    public void Dispose() => _bench.Dispose();
}
