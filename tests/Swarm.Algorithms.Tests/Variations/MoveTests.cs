namespace Swarm.Algorithms.Tests.Variations;

/// <summary>Worked by hand, on a sphere in [−10, 10]².</summary>
public sealed class MoveTests : IDisposable
{
    // Mantegna's σ at β = 1.5. With a second normal of ±8, whose 2/3 power is 4, a step is σ/4 times the first.
    private const double Sigma = 0.6965745025576967;

    private readonly Workbench _bench = new([4, 2], [1, 1], [-2, 6], [3, -5]);

    [Fact]
    public void Velocity_adds_inertia_and_pulls_then_limits_the_speed()
    {
        Workbench.Fill(_bench.Population.Velocity, [2, -20]);
        Workbench.Fill(_bench.Population.PersonalBest.Rows, [2, 4]);
        _bench.Script([0.5, 0.25, 0.1]);

        // v = 0.5·(2, −20) + 2·(0.5, 0.25)·(−2, 2) + 3·0.1·(−3, −1) = (−1.9, −9.3), cut to ±4.
        var x = _bench.Vary(
            "{ use: velocity, inertia: 0.5, limit: 0.2, pulls: [{ toward: personal-best, weight: 2 }, { toward: "
                + "global-best, weight: 3, draw: per-member }] }",
            0
        );
        Assert.Equal([2.1, -2], x, Close.Enough);
        Assert.Equal([-1.9, -4], Workbench.Values(_bench.Population.Velocity)[0], Close.Enough);
    }

    [Fact]
    public void Velocity_can_have_random_inertia_and_start_elsewhere()
    {
        Workbench.Fill(_bench.Population.Velocity, [2, 4]);
        _bench.Script([0.5, 0.25]);
        Assert.Equal(
            [2, 2],
            _bench.Vary("{ use: velocity, inertia-draw: per-coordinate, pulls: [], origin: global-best }", 0)
        );
    }

    [Fact]
    public void Redraw_velocity_touches_only_what_is_too_fast()
    {
        Workbench.Fill(_bench.Population.Velocity, [9, -11]);
        _bench.Script([0.1, 0.75]);
        Assert.Equal([4, 2], _bench.Vary("{ use: redraw-velocity, limit: 0.5 }", 0));
        Assert.Equal([9, 5], Workbench.Values(_bench.Population.Velocity)[0]);
    }

    [Fact]
    public void Differential_mutation_draws_distinct_donors()
    {
        // The draws name members 0 (itself), 1, 1 (again), 2 and 3.
        _bench.Script([0.1, 0.3, 0.3, 0.6, 0.9]);
        Assert.Equal([1 + (0.5 * -5), 1 + (0.5 * 11)], _bench.Vary("differential-mutation", 0));
    }

    [Fact]
    public void Binomial_crossover_always_keeps_one_coordinate()
    {
        using var bench = new Workbench([1, 2, 3]);
        var batch = bench.Begin();
        Workbench.Fill(batch.Candidates.Rows, [7, 8, 9]);
        bench.Script([0.2, 0.8, 0.8, 0.9]);
        bench.Build<Variation>("{ use: binomial-crossover, rate: 0.5 }").Apply(batch);
        Assert.Equal(
            [
                [7, 2, 9],
            ],
            Workbench.Values(batch.Candidates.Rows)
        );
    }

    [Fact]
    public void Levy_flight_scales_its_steps_by_the_range()
    {
        _bench.Script(normals: [4, -2, 8, -8]);
        Assert.Equal([4 + (2 * Sigma), 2 - Sigma], _bench.Vary("{ use: levy-flight, scale: 0.1 }", 0), Close.Enough);
    }

    [Fact]
    public void Levy_pursuit_goes_halfway_to_a_point_near_the_best()
    {
        // v = g + 0.5·σ·(0.5·g − x), with g = (1, 1).
        _bench.Script([0.75, 0.25], [4, 8]);
        Assert.Equal(
            [(5 - (1.75 * Sigma)) / 2, (3 - (0.75 * Sigma)) / 2],
            _bench.Vary("levy-pursuit", 0),
            Close.Enough
        );
    }

    [Fact]
    public void Oscillation_moves_along_the_diagonal()
    {
        _bench.Script([0.5], [4, 8]);
        Assert.Equal(
            [4 + (4 * Sigma), 2 + (4 * Sigma)],
            _bench.Vary("{ use: oscillation, amplitude: 0.1 }", 0),
            Close.Enough
        );
    }

    [Fact]
    public void Levy_compass_centres_on_its_target_as_generations_pass()
    {
        // v = (0.5, 0.25)·(−3, −1) at t = 2.
        _bench.Run.EndGeneration();
        _bench.Script([0.5, 0.25, 0.2, 0.4], [4, 8, 8, 8]);
        Assert.Equal(
            [1 - Math.Exp(-0.1) - (0.015 * Sigma), 1 - Math.Exp(-0.2) - (0.005 * Sigma)],
            _bench.Vary("{ use: levy-compass, toward: global-best }", 0),
            Close.Enough
        );
    }

    [Fact]
    public void Quantum_jump_lands_around_a_point_between_the_bests()
    {
        // The attractor is (2.5, 1.25), the mean best (1.5, 1), and the logarithms are 1 and 2.
        _bench.Script([0.5, 0.25, 0.1, 0.9, Math.Exp(-1), Math.Exp(-2)]);
        Assert.Equal(
            [2.5 + (0.5 * 2.5), 1.25 - (0.5 * 2)],
            _bench.Vary("{ use: quantum-jump, contraction: 0.5 }", 0),
            Close.Enough
        );
    }

    [Fact]
    public void Informed_probe_scales_the_point_and_adds_the_mean_pull()
    {
        // θ = π/3. The pulls are (0.5 + 0.5)·2 on the first member and (0.25 + 0.25)·(−2) on the second.
        using var bench = new Workbench(TestProblem.Sphere(1), 6, [1], [3]);
        bench.Script([0.1, 0.5, 0.5, 0.25, 0.25]);
        Assert.Equal([0.5 + (2.05 / 2)], bench.Vary("informed-probe", 0), Close.Enough);
    }

    [Fact]
    public void Divide_gives_each_group_its_own_chain()
    {
        var batch = _bench.Begin();
        _bench.Script([0.5, 0.75]);
        _bench
            .Build<Variation>(
                """
                use: divide
                by: { use: by-index, sizes: [1] }
                groups:
                  - [reinitialize]
                  - [{ use: velocity, pulls: [{ toward: global-best, weight: 4, draw: none }] },
                     { use: repair, bounds: clamp }]
                """
            )
            .Apply(batch);
        Assert.Equal(
            [
                [0, 5],
                [1, 1],
                [10, -10],
                [-5, 10],
            ],
            Workbench.Values(batch.Candidates.Rows)
        );
    }

    public void Dispose() => _bench.Dispose();
}
