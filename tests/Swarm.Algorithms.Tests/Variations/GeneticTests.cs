namespace Swarm.Algorithms.Tests.Variations;

/// <summary>Crossovers and mutations, worked by hand in [−10, 10]³.</summary>
public sealed class GeneticTests : IDisposable
{
    private readonly Workbench _bench = new([-8, 6, 1], [4, 2, 3], [0, 5, 7]);

    // The pair is crossed; the first coordinate with heads, the second with tails, the third not. At η = 1 the first
    // has d = 12, α = 2 − 9/16 and 2 − 1/4, so β = √(23/64) and √(7/16). The second has d = 4, α = 2 − 1/49 and
    // 2 − 1/9, so β = √(56/15) and √(72/25).
    [Fact]
    public void Simulated_binary_crossover_narrows_its_spread_near_a_bound()
    {
        _bench.Script([0.5, 0.2, 0.3, 0.6, 0.25, 0.875, 0.5]);
        var children = Children("{ use: simulated-binary-crossover, index: 1 }");
        Assert.Equal([-2 - (6 * Math.Sqrt(23.0 / 64)), 4 + (2 * Math.Sqrt(72.0 / 25)), 1], children[0], Close.Enough);
        Assert.Equal([-2 + (6 * Math.Sqrt(7.0 / 16)), 4 - (2 * Math.Sqrt(56.0 / 15)), 3], children[1], Close.Enough);
    }

    // β = √(2u) = ½ for u = 1/8, and 1/√(2 − 2u) = 2 for u = 7/8.
    [Fact]
    public void The_plain_form_is_clamped()
    {
        _bench.Script([0.5, 0.2, 0.2, 0.6, 0.875, 0.125, 0.5]);
        var children = Children("{ use: simulated-binary-crossover, index: 1, plain: true }");
        Assert.Equal([-10, 3, 1, 10, 5, 3], children.SelectMany(child => child), Close.Enough);
    }

    [Fact]
    public void A_pair_may_be_copied()
    {
        _bench.Script([0.95]);
        Assert.Equal(
            [
                [-8, 6, 1],
                [4, 2, 3],
            ],
            Children("simulated-binary-crossover")
        );
    }

    [Fact]
    public void A_mate_is_left_as_it_is()
    {
        _bench.Script([0.5, 0.2, 0.6, 0.6, 0.125, 0.5, 0.5]);
        Assert.Equal(
            [-5, 6, 1],
            _bench.Vary("{ use: simulated-binary-crossover, index: 1, plain: true, mate: global-best }", 0),
            Close.Enough
        );
        Assert.Equal([4, 2, 3], Workbench.Values(_bench.Population.PersonalBest.Rows)[1]);
    }

    // At a rate of ½ the draws stand for u = 1/8 and 7/8. From 0, δ = √(1/4 + 3/4·1/4) − 1; from 5,
    // δ = 1 − √(1/4 + 3/4·9/16). The plain form has ∓½.
    [Fact]
    public void Polynomial_mutation_shortens_its_steps_near_a_bound()
    {
        const string Mutation = "use: polynomial-mutation, index: 1, rate: 0.5";
        _bench.Script([0.0625, 0.4375, 0.6]);
        Assert.Equal(
            [20 * (Math.Sqrt(7.0 / 16) - 1), 5 + (20 * (1 - Math.Sqrt(43.0 / 64))), 7],
            _bench.Vary($"{{ {Mutation} }}", 2),
            Close.Enough
        );
        _bench.Script([0.0625, 0.4375, 0.6]);
        Assert.Equal([-10, 10, 7], _bench.Vary($"{{ {Mutation}, plain: true }}", 2), Close.Enough);
    }

    [Fact]
    public void Polynomial_mutation_reaches_every_coordinate_of_a_long_batch()
    {
        using var bench = new Workbench(new double[100], new double[100]);
        var batch = bench.Begin();
        bench.Script([.. Enumerable.Repeat(0.125, 200)]);
        bench.Build<Variation>("{ use: polynomial-mutation, index: 1, rate: 1 }").Apply(batch);
        Assert.All(
            Workbench.Values(batch.Candidates.Rows).SelectMany(row => row),
            x => Assert.Equal(20 * (Math.Sqrt(7.0 / 16) - 1), x, 1e-12)
        );
    }

    // The intervals are [−14, 10], [0, 8] and [0, 4].
    [Fact]
    public void A_blend_is_uniform_in_a_widened_interval()
    {
        _bench.Script([0.5, 0.25, 0.125, 0.5, 0.75, 0.5, 0.875]);
        Assert.Equal(
            [
                [-8, 1, 2],
                [4, 4, 3.5],
            ],
            Children("blend-crossover")
        );
    }

    [Theory]
    [InlineData(new[] { 0.5, 0.6 }, new[] { -8, 0, 1.0 })]
    [InlineData(new[] { 0.9, 0.4, 0.6 }, new[] { 0, 6, 0.0 })]
    [InlineData(new[] { 0.5, 0.4, 0.4, 0.4 }, new[] { 0, 0, 0.0 })]
    public void Exponential_crossover_keeps_one_stretch(double[] draws, double[] expected)
    {
        var batch = _bench.Begin(0);
        Workbench.Fill(batch.Candidates.Rows, [0, 0, 0]);
        _bench.Script(draws);
        _bench.Build<Variation>("{ use: exponential-crossover, rate: 0.5 }").Apply(batch);
        Assert.Equal(expected, batch.Candidates[0].Values.ToArray());
    }

    [Fact]
    public void Gaussian_mutation_moves_some_coordinates()
    {
        _bench.Script([0.4, 0.6, 0.1], [1, 1, -0.5]);
        Assert.Equal([2, 5, 6], _bench.Vary("{ use: gaussian-mutation, rate: 0.5 }", 2), Close.Enough);
    }

    public void Dispose() => _bench.Dispose();

    private double[][] Children(string crossover)
    {
        var batch = _bench.Begin(0, 1);
        _bench.Build<Variation>(crossover).Apply(batch);
        return Workbench.Values(batch.Candidates.Rows)[..2];
    }
}
