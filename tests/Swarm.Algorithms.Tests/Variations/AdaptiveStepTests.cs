namespace Swarm.Algorithms.Tests.Variations;

/// <summary>Worked by hand, on a sphere in [−10, 10].</summary>
public class AdaptiveStepTests
{
    private static readonly double Half = Math.Log(0.5);

    // At D = 4 the common draw counts 1/√8 and a coordinate's own ½. So σ = 0.1 becomes 0.05·(1, ½, 2, 4), of which the
    // last is cut to 0.1. A rejected candidate leaves σ as it was.
    [Theory, InlineData("always", new[] { 1, 0.5, 2, 2 }), InlineData("if-better", new[] { 2.0, 2, 2, 2 })]
    public void Step_sizes_mutate_first_and_stay_with_an_accepted_candidate(string accept, double[] nextStep)
    {
        using var bench = new Workbench(new double[4]);
        var mutation = bench.Build<Variation>("{ use: self-adaptive-mutation, step: 0.1 }");
        bench.Script(normals: [Math.Sqrt(8) * Half, 0, 2 * Half, -2 * Half, -4 * Half, 1, 1, -1, 1]);
        Assert.Equal([1, 0.5, -2, 2], Step(bench, mutation, 0), Close.Enough);
        bench.Settle(accept);

        bench.Script(normals: [0, 0, 0, 0, 0, 1, 1, 1, 1]);
        Assert.Equal(nextStep, Step(bench, mutation, 0), Close.Enough);
    }

    // The first member's σ falls to 0.05, and the second then averages its own 0.1 with that.
    [Theory, InlineData("per-member"), InlineData("per-coordinate")]
    public void Step_sizes_can_be_recombined(string sizes)
    {
        using var bench = new Workbench([0], [0]);
        var mutation = bench.Build<Variation>(
            $"{{ use: self-adaptive-mutation, step: 0.1, recombine: true, sizes: {sizes} }}"
        );
        bench.Script([0.1, 0.1], [sizes == "per-member" ? Half : Math.Sqrt(2) * Half, 0, 1, 0, 0, 1]);
        Assert.Equal([1], Step(bench, mutation, 0), Close.Enough);
        bench.Settle("always");
        Assert.Equal([1.5], Step(bench, mutation, 1), Close.Enough);
    }

    // From the optimum every move is rejected, so a reach of 6 falls to 2. Accepted moves then take it back to 6.
    [Fact]
    public void A_sweep_takes_the_coordinates_in_turn_and_adapts_each_reach()
    {
        using var bench = new Workbench([0, 0]);
        var sweep = bench.Build<Variation>("{ use: coordinate-sweep, reach: 0.3, sweeps: 1 }");
        bench.Script([0.75, 0.25, 0.75, 0.75, 0.25]);
        var steps = new List<double>();
        foreach (var accept in new[] { "if-better", "if-better", "always", "if-better", "always" })
        {
            steps.AddRange(Step(bench, sweep, 0));
            bench.Settle(accept);
        }

        Assert.Equal([3, 0, 0, -3, 1, 0, 0, 1, -3, 0], steps, Close.Enough);
    }

    [Fact]
    public void A_sweep_draws_within_the_box()
    {
        using var bench = new Workbench([8]);
        bench.Script([0.5]);
        Assert.Equal([7], bench.Vary("{ use: coordinate-sweep, reach: 0.2 }", 0), Close.Enough);
    }

    private static double[] Step(Workbench bench, Variation variation, int member)
    {
        var batch = bench.Begin(member);
        variation.Apply(batch);
        return
        [
            .. batch.Candidates[member].Values.ToArray().Zip(batch.Parents[member].Values.ToArray(), (a, b) => a - b),
        ];
    }
}
