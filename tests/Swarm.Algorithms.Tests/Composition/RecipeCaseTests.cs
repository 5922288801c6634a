using Swarm.Hosting;

namespace Swarm.Algorithms.Tests.Composition;

/// <summary>Recipes that once ran without doing what they say. Each now does it, or is refused at its line.</summary>
public class RecipeCaseTests
{
    private const string Mutate = "{ use: vary, with: [differential-mutation] }";
    private const string Learner = "{ use: success-history, distribution: normal, rate: $rate }";

    [Fact]
    public void A_learning_share_of_the_best_learns() =>
        Assert.NotEqual(Run("inert-learning"), Run("inert-learning", "{ rate: 0 }"));

    [Theory]
    [InlineData($"base: {{ use: elite, share: {Learner} }}")]
    [InlineData($"scale: {{ use: normal, deviation: 0.01, mean: {Learner} }}")]
    [InlineData($"scale: {{ use: uniform, to: {{ use: limited, at-most: 2, value: {Learner} }} }}")]
    [InlineData($"scale: {{ use: cauchy, scale: 0.01, location: {{ use: product, of: [1, {Learner}] }} }}")]
    public void A_control_learns_wherever_it_is_allowed(string option)
    {
        var recipe = Recipe($"{{ use: vary, accept: if-better, with: [{{ use: differential-mutation, {option} }}] }}");
        Assert.NotEqual(Footprint.Of(recipe), Footprint.Of(recipe, parameters: "{ rate: 0 }"));
    }

    [Fact]
    public void Each_member_has_its_own_share_of_the_best()
    {
        using var bench = new Workbench([1], [2], [3], [4], [5]);
        bench.Script([0.99, 0.99, 0.99, 0.99, 0.99]);
        var picks = bench.Build<Guide>("{ use: p-best, share: { use: graded, from: 0.2, to: 1 } }").For(bench.Begin());
        Assert.Equal([2, 2, 3, 4, 5], Enumerable.Range(0, 5).Select(member => picks[member].Values[0]));
    }

    [Theory]
    [InlineData("inert-per-member", 3, "member")]
    [InlineData("formula-out-of-range", 3, "from 0 to 1")]
    [InlineData("formula-not-finite", 3, "finite")]
    [InlineData("resize-in-split", 4, "resize")]
    public void What_cannot_work_is_refused_at_its_line(string name, int line, string cause)
    {
        var fault = Footprint.Refusal(Text(name)).Faults.Single();
        Assert.Equal(line, fault.Location.Line);
        Assert.Contains(cause, fault.Message);
    }

    [Theory]
    [InlineData($"{{ use: resize, to: {Learner} }}")]
    [InlineData($"{{ use: breed, with: [levy-flight], offspring: {Learner} }}")]
    [InlineData($"{{ use: breed, with: [levy-flight], survive: {{ use: plus, size: {Learner} }} }}")]
    [InlineData($"{{ use: vary, with: [levy-flight], accept: {{ use: metropolis, temperature: {Learner} }} }}")]
    [InlineData($"{{ use: vary, with: [levy-flight], accept: {{ use: sometimes, probability: {Learner} }} }}")]
    [InlineData($"{{ use: resize, to: {{ use: product, of: [N, {{ use: normal, mean: {Learner} }}] }} }}")]
    [InlineData($"{{ use: when, if: {{ use: chance, probability: {Learner} }}, steps: [{Mutate}] }}")]
    [InlineData($"{{ use: split, by: {{ use: by-rank, first: {Learner} }}, each: [{Mutate}] }}")]
    [InlineData($"{{ use: split, by: {{ use: adaptive-ratio, every: {Learner} }}, each: [{Mutate}] }}")]
    [InlineData($"{{ use: vary, with: [{{ use: follow-chain, leaders: {Learner} }}] }}")]
    [InlineData($"{{ use: vary, with: [{{ use: donor-step, donor: {{ use: archive, capacity: {Learner} }} }}] }}")]
    [InlineData($"{{ use: vary, with: [{{ use: donor-step, scale: {{ use: chaotic, base: {Learner} }} }}] }}")]
    [InlineData(
        $"{{ use: vary, with: [{{ use: donor-step, scale: {{ use: uniform, per: generation, to: {Learner} }} }}] }}"
    )]
    public void A_members_control_is_refused_where_one_number_serves_all(string step) =>
        Assert.Contains("member", Footprint.Refusal(Recipe(step)).Message);

    [Fact]
    public void Each_group_has_its_own_instances_unless_they_are_shared()
    {
        var text = Text("each-shares-state");
        var shared = text.Replace("each:", "shared-state: true, each:");
        Assert.Equal(Footprint.Of(text, parameters: "{ groups: [[$step], [$step]] }"), Footprint.Of(text));
        Assert.NotEqual(Footprint.Of(text), Footprint.Of(shared));
    }

    // The number of sub-swarms is not known ahead, so their instances are built during the run.
    [Theory, InlineData("{ use: by-index, count: 3 }"), InlineData("{ use: sub-swarms, size: 10 }")]
    public void Each_group_of_a_batch_has_its_own_instances(string by)
    {
        const string Own = $"[{{ use: differential-mutation, scale: {Learner} }}]";
        Footprint Of(string lists) =>
            Footprint.Of(Recipe($"{{ use: vary, with: [{{ use: divide, by: {by}, {lists} }}] }}"));
        Assert.Equal(Of($"groups: [{Own}, {Own}, {Own}]"), Of($"each: {Own}"));
    }

    [Fact]
    public void Stagnation_can_watch_its_group()
    {
        var text = Text("stagnation-group").Replace("use: stagnation,", "use: stagnation, look: group,");
        var restarts = TestHost
            .Run(text, TestProblem.Sphere(10), 3000)
            .Steps.Single(step => step.Step.Contains("reinit"));

        // Every tenth generation, 10 restarts join the 300 evaluations of the other group.
        Assert.InRange(restarts.Evaluations, 60, 100);
    }

    [Fact]
    public void A_success_ratio_counts_its_own_members_only()
    {
        using var bench = new Workbench([1], [2], [3], [4], [5]);
        var (split, group) = (bench.Build<Split>("{ use: success-ratio, least: 0 }"), new Group(bench.Run));
        group.Set([0, 1, 2, 3]);
        split.Divide(group);
        Workbench.Fill(bench.Begin().Candidates.Rows, [0], [9], [9], [9], [0]);
        bench.Settle();
        Assert.Equal(4, split.Divide(group)[0].Count);
    }

    [Fact]
    public void A_ranked_member_is_of_the_group_as_it_is_now()
    {
        using var bench = new Workbench([1], [2], [3], [4]);
        var (guide, group) = (bench.Build<Guide>("ranked-member"), new Group(bench.Run));
        group.Set([0, 1]);
        Assert.Equal(2, guide.For(bench.Begin().Part([0], group))[0].Values[0]);
        group.Set([2, 3]);
        Assert.Equal(4, guide.For(bench.Begin().Part([2], group))[2].Values[0]);
    }

    [Fact]
    public void A_shared_guide_that_is_picked_twice_gives_two_points()
    {
        var text = Text("shared-guide-twice");
        if (Footprint.Refusal(text) is { } refusal)
        {
            Assert.True(refusal.Faults.Single().Location.Line > 0);
        }
        else
        {
            Assert.Equal(
                Footprint.Of(
                    text.Replace("shared: { donor: random-coordinates }", "").Replace("$donor", "random-coordinates")
                ),
                Footprint.Of(text)
            );
        }
    }

    [Fact]
    public void A_range_that_reads_as_a_subtraction_is_pointed_to_linear()
    {
        var faults = new Faults();
        var choice = TestHost.Host.FindAlgorithm(TestHost.Yaml($"'{PathOf("range-as-subtraction")}'"), faults);
        TestHost.Host.PlanAlgorithm(choice, TestProblem.Sphere(2), 100, faults);
        Assert.Contains("linear", Record.Exception(faults.ThrowIfAny)?.Message ?? faults.Warnings.Single().Message);
    }

    [Theory]
    [InlineData("rate: { use: linear, from: 90, to: 10 }", "from 0 to 1, but this makes it 90")]
    [InlineData("rate: { use: stages, values: [0.5, { use: uniform, to: 9 }], until: [0.5] }", "makes it 9")]
    [InlineData("rate: 2 + t", "but is 3 at the start")]
    [InlineData("rate: sqrt(0.4 - tau)", "NaN at tau = 0.5")]
    [InlineData("rate: 1e-1-1e-3", "from: 1e-1, to: 1e-3")]
    [InlineData("rate: { use: linear, from: 0.9, to: 0 }", null)]
    public void A_doubtful_control_is_warned_of(string option, string? warning)
    {
        var faults = new Faults();
        var recipe = $"{{ extends: de, steps: [{{ use: vary, with: [{{ use: binomial-crossover, {option} }}] }}] }}";
        var choice = TestHost.Host.FindAlgorithm(TestHost.Yaml(recipe), faults);
        Assert.NotNull(TestHost.Host.PlanAlgorithm(choice, TestProblem.Sphere(2), 100, faults));
        Assert.Equal(warning is null ? 0 : 1, faults.Warnings.Count);
        Assert.All(faults.Warnings, given => Assert.Contains(warning, given.Message));
    }

    [Fact]
    public void A_formula_that_is_never_finite_is_refused() =>
        Assert.Contains(
            "not a finite number",
            Footprint.Refusal(Recipe("{ use: vary, with: [{ use: levy-flight, scale: $rate/(0*tau) }] }")).Message
        );

    [Fact]
    public void A_resize_grows_again_when_its_size_rises()
    {
        static Footprint To(int last) =>
            Footprint.Of(
                Recipe(
                    $"{Mutate}, {{ use: resize, to: "
                        + $"{{ use: stages, values: [30, 5, {last}*$rate], until: [0.2, 0.4] }} }}"
                )
            );

        Assert.NotEqual(To(5), To(15));
    }

    [Fact]
    public void An_algorithm_named_like_a_variable_changes_no_formula()
    {
        using var host = new SwarmHost(
            new HostOptions { PluginFolders = [Path.ChangeExtension(PathOf("tau-plugin"), null)] }
        );
        var problem = TestProblem.Sphere(3);
        var plan = TestHost.Checked(faults =>
            host.PlanAlgorithm(host.FindAlgorithm(TestHost.Yaml("htnpio"), faults), problem, 900, faults)
        );
        Assert.Equal(TestHost.Run("htnpio", problem, 900).Point, host.Run(new(plan, problem, 900, Seed: 1)).Point);
    }

    [Fact]
    public void No_far_name_is_suggested()
    {
        var refusal = Footprint.Refusal(Text("far-suggestion"));
        Assert.Equal(2, refusal.Faults.Count);
        Assert.DoesNotContain("Did you mean", refusal.Message);
    }

    [Fact]
    public void A_resize_is_refused_while_the_best_stands_in() =>
        Assert.Contains(
            "resize",
            Footprint.Refusal(Recipe("{ use: with-best, steps: [{ use: resize, to: 5 }] }")).Message
        );

    [Fact]
    public void A_population_grows() => Assert.NotEqual(Run("resize-grow"), Run("resize-grow", "{ final-size: 20 }"));

    [Fact]
    public void A_newcomer_is_evaluated_and_stands_still_at_its_personal_best()
    {
        using var bench = new Workbench([1], [2]);
        var memory = bench.Population.AddLayer();
        bench.Place(memory, [3], [4]);
        Workbench.Fill(bench.Population.Velocity, [7], [8]);
        bench.Script([0.75, 0.1, 0.5]);
        bench.Build<Step>("{ use: resize, to: 5 }").Apply(bench.Population.All);

        Assert.Equal(
            [
                [1],
                [2],
                [5],
                [-8],
                [0],
            ],
            Workbench.Values(bench.Population.Position.Rows)
        );
        Assert.Equal([1, 4, 25, 64, 0], Enumerable.Range(0, 5).Select(bench.Population.PersonalBest.Value));
        Assert.Equal(
            [
                [7],
                [8],
                [0],
                [0],
                [0],
            ],
            Workbench.Values(bench.Population.Velocity)
        );
        Assert.Equal([9, 16, 9, 16, 9], Enumerable.Range(0, 5).Select(memory.Value));
    }

    [Theory, InlineData(false, 2), InlineData(true, 3)]
    public void A_resize_undoes_a_cut_only_if_it_is_told_to(bool regrow, int size)
    {
        using var bench = new Workbench([1], [2], [3]);
        var step = bench.Build<Step>($"{{ use: resize, to: 3, regrow: {regrow} }}");
        step.Apply(bench.Population.All);
        bench.Build<Step>("{ use: resize, to: 2 }").Apply(bench.Population.All);
        step.Apply(bench.Population.All);
        Assert.Equal(size, bench.Population.Count);
    }

    [Fact]
    public void The_copy_of_L_SHADE_differs_only_in_that_F_and_CR_draw_their_slots_apart()
    {
        Assert.NotEqual(Footprint.Of("l-shade"), Run("shade-sqp-copy"));
        Assert.Equal(Footprint.Of("l-shade", parameters: "{ pick: uniform }"), Run("shade-sqp-copy"));
    }

    private static string PathOf(string name) =>
        Repository.PathOf($"tests/Swarm.Algorithms.Tests/Composition/Cases/{name}.yaml");

    private static string Text(string name) => File.ReadAllText(PathOf(name));

    private static Footprint Run(string name, string parameters = "") =>
        Footprint.Of(Text(name), parameters: parameters);

    private static string Recipe(string step) =>
        $"{{ parameters: {{ rate: 1 }}, population: {{ size: 30 }}, steps: [{step}] }}";
}
