namespace Swarm.Algorithms.Tests.Variations;

public class ParticleMoveTests
{
    // The member is at (4, 2) with velocity (0, −4), g is (1, 1), and the box is [−10, 10].
    [Theory]
    [InlineData("{ use: anchored-blend, weight: 0.25 }", new double[0], 2, -1.5)]
    [InlineData("{ use: non-uniform-mutation, reach: 0.5 }", new[] { 0.04, 0.06, 0.5, 0.25 }, 0.5, 3)]
    [InlineData("{ use: non-uniform-mutation, reach: 0.5 }", new[] { 0.11, 0.04, 0.5, 0.25 }, 4, 0.5)]
    [InlineData("{ use: coordinate-jump, deviation: 0.1 }", new[] { 0.7 }, 4, 5)]
    [InlineData("{ use: restart-velocity, speed: 0.25 }", new[] { 0.2, 0.9 }, 1, 2)]
    public void A_move_gives_the_worked_candidate(string variation, double[] uniforms, double first, double second)
    {
        using var bench = new Workbench([4, 2], [1, 1]);
        Workbench.Fill(bench.Population.Velocity, [0, -4]);
        bench.Script(uniforms, normals: [1.5]);
        Assert.Equal([first, second], bench.Vary(variation, 0), Close.Enough);
    }

    [Fact]
    public void A_restarted_velocity_is_kept()
    {
        using var bench = new Workbench([4, 2]);
        Workbench.Fill(bench.Population.Velocity, [0, -4]);
        bench.Script([0.2, 0.9]);
        bench.Vary("{ use: restart-velocity, speed: 0.25 }", 0);
        Assert.Equal([-3, -4], Workbench.Values(bench.Population.Velocity)[0], Close.Enough);
    }

    [Theory, InlineData(true), InlineData(false)]
    public void A_phasor_weighs_the_pulls_and_then_limits_the_next_step(bool shared)
    {
        // At 30° the weights are cos 30° and 0.5^√3. The next angle allows 3.19, which is less than the second member's
        // pull.
        using var bench = new Workbench([4], [-10], [1]);
        bench.Place(bench.Population.PersonalBest, [2], [-10], [1]);
        var (flight, batch) = (
            bench.Build<Variation>($"{{ use: phasor-flight, shared-limit: {shared} }}"),
            bench.Begin(0, 1)
        );
        bench.Script([1 / 12.0, 1 / 12.0]);
        flight.Apply(batch);

        var (cognitive, social, angle) = (
            Math.Sqrt(3) / 2,
            Math.Pow(0.5, Math.Sqrt(3)),
            (Math.PI / 6) + (2 * Math.PI * (1 + Math.Sqrt(3)))
        );
        var limit = 20 * Math.Cos(angle) * Math.Cos(angle);
        Assert.Equal(4 - (2 * cognitive) - (3 * social), batch.Candidates[0].Values[0], Close.Enough);
        Assert.Equal(-10 + (shared ? limit : 11 * social), batch.Candidates[1].Values[0], Close.Enough);

        // At that angle the first member's weights are 5.4 and 0.93, so it meets the limit too.
        batch = bench.Begin(0);
        flight.Apply(batch);
        Assert.Equal(4 - limit, batch.Candidates[0].Values[0], Close.Enough);
    }
}
