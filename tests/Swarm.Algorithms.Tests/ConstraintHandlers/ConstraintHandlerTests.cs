namespace Swarm.Algorithms.Tests.ConstraintHandlers;

public sealed class ConstraintHandlerTests : IDisposable
{
    // Minimise x + y with x ≥ 0 and y ≥ 0. The values are 2, −6 and −8; the violations (0, 0), (6, 0) and (0, 12).
    private readonly Workbench _bench = new(
        new TestProblem(
            Variable.Box(2, -20, 20),
            (x, g) =>
            {
                (g[0], g[1]) = (-x[0], -x[1]);
                return x[0] + x[1];
            },
            2
        ),
        1000,
        [1, 1],
        [-6, 0],
        [4, -12]
    );

    private Fitness[] Scores => [.. Enumerable.Range(0, 3).Select(_bench.Population.Position.Fitness)];

    [Fact]
    public void Feasibility_rules_put_the_violation_first()
    {
        _bench.Use("feasibility-rules");
        Assert.Equal([new(0, 2), new(6, -6), new(12, -8)], Scores);
    }

    [Fact]
    public void Static_penalty_adds_the_weighted_violation()
    {
        _bench.Use("{ use: static-penalty, weight: 10 }");
        Assert.Equal([new(0, 2), new(0, 54), new(0, 112)], Scores);
    }

    [Fact]
    public void Adaptive_penalty_has_the_mean_value_as_its_floor()
    {
        // ⟨f⟩ = −4 and ⟨v⟩ = (2, 4), so k = 4·(2, 4)/20 = (0.4, 0.8).
        _bench.Use("adaptive-penalty");
        Assert.Equal([2, -4 + 2.4, -4 + 9.6], Scores.Select(fitness => fitness.Score), Close.Enough);
        Assert.Equal(1, _bench.Population.Position.Best);
    }

    [Fact]
    public void Epsilon_forgives_less_as_the_budget_goes()
    {
        // ε₀ = 9, so ε is 8.6 at first and 9/8 at τ = 0.1.
        _bench.Use("{ use: epsilon, quantile: 0.75 }");
        Assert.Equal([new(0, 2), new(0, -6), new(12, -8)], Scores);
        Assert.Equal(1, _bench.Population.Position.Best);

        _bench.AdvanceTo(0.1);
        _bench.Run.Refit(_bench.Population.Position, [0]);
        Assert.Equal(0, _bench.Population.Position.Best);
        _bench.Place(_bench.Population.Position, [-1.1, 0], [-1.2, 0]);
        Assert.Equal([0, 1.2, 12], Scores.Select(fitness => fitness.Tier));
    }

    public void Dispose() => _bench.Dispose();
}
