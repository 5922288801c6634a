namespace Swarm.Algorithms.Tests.Controls;

public class LearningControlTests
{
    // The members draw 0.2, 0.8 and 0.5. The first gains 3, the second 12, and the third only ties.
    [Theory]
    [InlineData("mean: arithmetic, rate: 1", 0.5)]
    [InlineData("rate: 1", 0.68)]
    [InlineData("rate: 0.1", 0.518)]
    [InlineData("rate: 1, weighted: true", 7.8 / 10.2)]
    [InlineData("rate: 1, weighted: true, mean: arithmetic", 0.68)]
    [InlineData("rate: 1, at-least: 0.4", 0.8 / 1.2)]
    [InlineData("rate: 1, at-most: 0.6", 0.5)]
    [InlineData("rate: 1, mean: arithmetic, remember: share-changed", 0.75)]
    public void A_success_history_moves_toward_the_values_that_improved(string options, double centre)
    {
        using var bench = new Workbench([2, 0], [4, 0], [1, 0]);
        var control = bench.Build<Control>($"{{ use: success-history, distribution: normal, {options} }}");
        bench.Script(normals: [-3, 3, 0, 0]);
        Generation(bench, control, [1, 0], [0, 2], [0, 1]);
        Assert.Equal(centre, Next(bench, control), Close.Enough);
    }

    [Fact]
    public void A_Cauchy_value_is_drawn_again_while_not_positive_and_cut_to_1()
    {
        using var bench = new Workbench([0], [1]);
        bench.Script(cauchys: [-6, -50, 2, 9]);
        Assert.Equal(
            [0.7, 1],
            bench.Build<Control>("{ use: success-history, distribution: cauchy }").For(bench.Begin())[..2].ToArray(),
            Close.Enough
        );
    }

    [Theory, InlineData("", 0.8), InlineData(", last-slot: 0.9", 0.9)]
    public void Slots_learn_in_turn_from_generations_with_a_success(string option, double last)
    {
        using var bench = new Workbench([9]);
        var control = bench.Build<Control>(
            $"{{ use: success-history, distribution: normal, slots: 2, rate: 1{option} }}"
        );

        // Always around the first slot: 0.6 goes to the first, a failure nowhere, 0.8 to the second, and 0.3 to the
        // first again.
        bench.Script([0.1, 0.1, 0.1, 0.1, 0.1, 0.9], [1, -1, 2, -3, 0, 0]);
        foreach (var x in new double[] { 8, 9, 7, 6 })
        {
            Generation(bench, control, [x]);
        }

        Assert.Equal([0.3, last], [Next(bench, control), Next(bench, control)], Close.Enough);
    }

    [Theory, InlineData("0", 0.5), InlineData("0.66", 0.5), InlineData("0.67", 0.9), InlineData("1", 0.9)]
    public void The_pick_chooses_the_slot(string pick, double centre)
    {
        using var bench = new Workbench([9]);
        bench.Script(normals: [0]);
        Assert.Equal(
            centre,
            bench
                .Build<Control>(
                    $"{{ use: success-history, distribution: normal, slots: 3, last-slot: 0.9, pick: {pick} }}"
                )
                .For(bench.Begin())[0]
        );
    }

    // With a slot of its own for each, jSO is far from its published results on CEC2017's F10.
    [Theory, InlineData("l-shade"), InlineData("jso")]
    public void F_and_CR_come_from_the_same_slot(string recipe)
    {
        var problem = TestProblem.Sphere(4);
        double Value(string parameters) => TestHost.Run(recipe, problem, 3000, parameters: parameters).Value;
        Assert.Equal(Value("{ pick: $slot }"), Value(""));
        Assert.NotEqual(Value("{ pick: uniform }"), Value(""));
    }

    [Theory, InlineData(0, 0.2), InlineData(-1, 0)]
    public void Successes_that_are_all_0_can_lock_a_slot(double standIn, double next)
    {
        using var bench = new Workbench([9]);
        var control = bench.Build<Control>(
            $"{{ use: success-history, distribution: normal, rate: 1, if-all-zero: {(int)standIn} }}"
        );
        bench.Script(normals: [-6, 2]);
        Generation(bench, control, [8]);
        Assert.Equal(next, Next(bench, control), Close.Enough);
    }

    [Fact]
    public void A_gain_over_a_failed_evaluation_teaches_a_weighted_history_nothing()
    {
        using var bench = new Workbench(new TestProblem(Variable.Box(1, -1, 1), (x, _) => Math.Sqrt(x[0])), 100, [-1]);
        var control = bench.Build<Control>("{ use: success-history, distribution: normal, rate: 1, weighted: true }");
        bench.Script(normals: [3, 0]);
        Generation(bench, control, [1]);
        Assert.Equal(0.5, Next(bench, control));
    }

    [Fact]
    public void A_success_median_waits_then_forgets_one_generation_at_a_time()
    {
        using var bench = new Workbench([9], [9]);
        var control = bench.Build<Control>("{ use: success-median, generations: 3 }");

        // The draw of 1.1 is refused. Then 0.2 and 0.3 succeed in the first generation, and 0.9, by a tie, in the
        // second.
        bench.Script([0.125], [6, -3, -2, 0, 4, 1, 0, 0, 0]);
        Generation(bench, control, [8], [8]);
        Assert.Equal(0.5, Next(bench, control));
        Generation(bench, control, [-8], [9]);
        Assert.Equal(0.3, Next(bench, control), Close.Enough);
        bench.Run.EndGeneration();
        Assert.Equal(0.9, Next(bench, control), Close.Enough);
        bench.Run.EndGeneration();
        Assert.Equal(0.125, Next(bench, control));
    }

    [Theory]
    [InlineData("initial: 0.25", 0.25, 0.75)]
    [InlineData("base: 0.4, amplitude: 0.25, curve: tanh, slope: 5", 0.6466535745, 0.6497236107)]
    [InlineData("amplitude: 0.7, curve: exp, slope: -7", 0.0211381684, 0.0036732629)]
    public void A_success_rate_counts_the_ties_and_gains_of_the_last_generation(
        string options,
        double before,
        double after
    )
    {
        using var bench = new Workbench([2], [2], [2], [2]);
        var control = bench.Build<Control>($"{{ use: success-rate, {options} }}");
        Assert.Equal(before, Next(bench, control), Close.Enough);
        Generation(bench, control, [3], [3], [3], [3]);
        Generation(bench, control, [1], [-2], [3], [0]);
        Assert.Equal(after, Next(bench, control), Close.Enough);
    }

    private static double Next(Workbench bench, Control control) => control.For(bench.Begin(0))[0];

    private static void Generation(Workbench bench, Control control, params double[][] candidates)
    {
        var batch = bench.Begin();
        control.For(batch);
        Workbench.Fill(batch.Candidates.Rows, candidates);
        bench.Settle();
        bench.Run.EndGeneration();
    }
}
