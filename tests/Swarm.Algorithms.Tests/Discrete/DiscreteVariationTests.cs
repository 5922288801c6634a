namespace Swarm.Algorithms.Tests.Discrete;

public class DiscreteVariationTests
{
    private static readonly TestProblem Mixed = new(
        [
            new("real", 0, 1),
            .. Variable.Binary("bit").Repeat(3),
            Variable.OneOf("metal", "steel", "brass", "tin"),
            new("count", -50, 50) { IsInteger = true },
            .. Variable.Permutation("stop", 6),
        ],
        (_, _) => 0
    );

    // The draws choose the places 2 and 5 of 6, after one for the chance.
    [Theory]
    [InlineData("swap-mutation", 0.5, "1 5 3 4 2 6")]
    [InlineData("inversion-mutation", 0.5, "1 5 4 3 2 6")]
    [InlineData("insertion-mutation", 0.1, "1 3 4 5 2 6")]
    [InlineData("insertion-mutation", 0.9, "1 5 2 3 4 6")]
    [InlineData("displacement-mutation", 0.5, "1 4 5 2 3 6")]
    public void A_mutation_moves_items_even_if_their_keys_are_equal(string mutation, double draw, string expected)
    {
        using var bench = new Workbench(new TestProblem(Variable.Permutation("p", 6), (_, _) => 0), 10, new double[6]);
        var (variation, batch) = (bench.Build<Variation>(mutation), bench.Begin());
        bench.Script(uniforms: [0.5, 0.2, 0.7, draw]);

        variation.Apply(batch);

        Assert.Equal(expected, string.Join(' ', Decoded(bench, batch.Candidates[0])));
    }

    // The example of Eiben and Smith, Introduction to Evolutionary Computing: places 4 to 7 are kept.
    [Fact]
    public void Order_crossover_fills_in_the_order_of_the_other_parent()
    {
        double[] Keys(params int[] items) => [.. items.Select(item => item / 10.0)];
        using var bench = new Workbench(
            new TestProblem(Variable.Permutation("p", 9), (_, _) => 0),
            10,
            Keys(1, 2, 3, 4, 5, 6, 7, 8, 9),
            Keys(9, 3, 7, 8, 2, 6, 5, 1, 4)
        );
        var (crossover, batch) = (bench.Build<Variation>("order-crossover"), bench.Begin());
        bench.Script(uniforms: [0.5, 0.35, 0.7]);

        crossover.Apply(batch);

        Assert.Equal([3, 8, 2, 4, 5, 6, 7, 1, 9], Decoded(bench, batch.Candidates[0]));
        Assert.Equal([3, 4, 7, 8, 2, 6, 5, 9, 1], Decoded(bench, batch.Candidates[1]));
    }

    [Theory]
    [InlineData("discrete-mutation", "1 2 3 4 5")]
    [InlineData("exchange-mutation", "1 2 3")]
    [InlineData("uniform-crossover", "1 2 3 4 5")]
    [InlineData("order-crossover", "6 7 8 9 10 11")]
    [InlineData("{ use: one-of, with: [swap-mutation, exchange-mutation] }", "1 2 3 6 7 8 9 10 11")]
    [InlineData("{ use: by-kind, numbers: [reinitialize], choices: [], permutations: [] }", "0 5")]
    [InlineData("{ use: by-kind, numbers: [], choices: [reinitialize], permutations: [] }", "1 2 3 4")]
    public void A_variation_changes_its_own_kind_of_variable_and_no_other(string yaml, string changed)
    {
        using var bench = new Workbench(
            Mixed,
            10,
            [0.3, 0, 0, 1, 1, -7, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6],
            [0.8, 1, 1, 0, 3, 50, 0.5, 0.9, 0.1, 0.7, 0.2, 0.3]
        );
        var (variation, before, seen) = (
            bench.Build<Variation>(yaml),
            Decoded(bench, bench.Population.Position[0]),
            new SortedSet<int>()
        );
        for (var trial = 0; trial < 200; trial++)
        {
            var batch = bench.Begin();
            variation.Apply(batch);
            var after = Decoded(bench, batch.Candidates[0]);
            seen.UnionWith(Enumerable.Range(0, before.Length).Where(j => after[j] != before[j]));
            Assert.True(bench.Run.Space.Contains(batch.Candidates[0]));
        }

        Assert.Equal(changed, string.Join(' ', seen));
    }

    [Theory]
    [InlineData(0.4, 0, 1)]
    [InlineData(2.5, -3, 4)]
    [InlineData(4, -3, 4)]
    public void Discrete_mutation_reaches_every_other_value(double start, int least, int most)
    {
        using var bench = new Workbench(
            new TestProblem([new("n", least, most) { IsInteger = true }], (_, _) => 0),
            10,
            [start]
        );
        var own = Decoded(bench, bench.Population.Position[0])[0];

        var reached = Enumerable
            .Range(0, 300)
            .Select(_ => bench.Vary("{ use: discrete-mutation, always: true }", 0)[0]);

        Assert.Equal(
            Enumerable.Range(least, most - least + 1).Select(n => (double)n).Except([own]),
            reached.Distinct().Order()
        );
    }

    private static double[] Decoded(Workbench bench, Row point)
    {
        var values = new double[point.Length];
        bench.Run.Decode(point, values);
        return values;
    }
}
