using Swarm.Results;

namespace Swarm.Hosting.Tests.Composition;

/// <summary>Recipes made of recipes.</summary>
public sealed class NestingTests : IDisposable
{
    private const string Parent = """
        parameters: { size: 6, scale: 0.5 }
        population: { size: $size }
        steps:
          - { use: vary, label: fly, with: { use: levy-flight, scale: $scale } }
          - { use: vary, label: jump, with: reinitialize, accept: if-better }
        """;

    private const string Fly = "{ use: vary, label: fly, with: { use: levy-flight, scale: 0.5 } }";
    private const string Jump = "{ use: vary, label: jump, with: reinitialize, accept: if-better }";
    private const string Other = "{ use: vary, with: differential-mutation }";

    private readonly TempFolder _folder = new();
    private readonly List<double[]> _points = [];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("parameters: { size: 9 }", 9, $"{Fly}, {Jump}")]
    [InlineData("changes: [{ remove: fly }]", 6, Jump)]
    [InlineData($"changes: [{{ replace: jump, with: {Other} }}]", 6, $"{Fly}, {Other}")]
    [InlineData($"changes: [{{ before: fly, add: {Other} }}]", 6, $"{Other}, {Fly}, {Jump}")]
    [InlineData($"changes: [{{ after: fly, add: [{Other}] }}]", 6, $"{Fly}, {Other}, {Jump}")]
    [InlineData($"steps: [{Other}]", 6, Other)]
    public void An_extension_runs_as_the_recipe_written_out(string own, int size, string steps)
    {
        _folder.Write("parent.yaml", Parent);
        var child = _folder.Write("child.yaml", $"extends: parent.yaml\n{own}");
        Assert.Equal(PointsOf($"{{ population: {{ size: {size} }}, steps: [{steps}] }}", 200), PointsOf(child, 200));
    }

    [Theory]
    [InlineData("extends: b.yaml", "extends: a.yaml")]
    [InlineData("steps: [{ use: run, algorithm: b.yaml }]", "extends: a.yaml")]
    [InlineData("steps: [{ use: islands, algorithms: [de, b.yaml] }]", "steps: [{ use: run, algorithm: a.yaml }]")]
    public void A_cycle_is_refused_by_name(string a, string b)
    {
        _folder.Write("b.yaml", b);
        Assert.Matches(@"\.yaml:1:\d+: .*\ba\b.*\bb\b.*\ba\b", Refusal(_folder.Write("a.yaml", a)));
    }

    [Theory]
    [InlineData("{ extends: jsso }", "Did you mean 'jso'?")]
    [InlineData("{ extends: de, parameters: { sise: 3 } }", "'sise'")]
    [InlineData("{ extends: de, changes: [{ remove: fly }] }", "no step with the label 'fly'")]
    [InlineData("{ extends: cma-es }", "cma-es")]
    [InlineData("{ steps: [{ use: run, algorithm: { use: de, sise: 3 } }] }", "Did you mean 'size'?")]
    [InlineData("{ steps: [{ use: islands, algorithms: [de] }] }", "from 2 to 1000 islands")]
    [InlineData("{ steps: [{ use: islands, algorithms: [de, cma-es] }] }", "An island must be a recipe")]
    [InlineData("{ steps: [{ use: islands, algorithms: [de, ipop-de] }] }", "An island must be a recipe")]
    [InlineData("{ extends: island-de, stop: converged }", "'islands' takes all the rest")]
    [InlineData("{ steps: [{ use: run, algorithm: island-de, until: converged }] }", "has only one")]
    [InlineData("{ steps: [{ use: run, algorithm: pso }, { use: run, algorithm: de }] }", "steps after it never run")]
    [InlineData("{ steps: [{ use: run, algorithm: { use: de, size: 20 - 30*restarts } }] }", "but is -10")]
    public void A_fault_in_a_nested_recipe_is_refused_before_any_run(string recipe, string message) =>
        Assert.Contains(message, Refusal(recipe));

    [Fact]
    public void A_step_without_a_label_is_changed_by_its_name() =>
        Assert.Equal(
            PointsOf($"{{ population: {{ size: 50 }}, steps: [{Other}] }}", 200),
            PointsOf($"{{ extends: de, changes: [{{ replace: vary, with: {Other} }}] }}", 200)
        );

    // Generations of 20 or 25 evaluations end at 200.
    [Theory]
    [InlineData("extends: ipop-de")]
    [InlineData("extends: island-de")]
    [InlineData("steps: [{ use: run, algorithm: island-de, budget: 700 }]")]
    public void A_stop_rule_on_evaluations_is_asked_inside_inner_runs(string recipe) =>
        Assert.Equal(200, Run($"{{ {recipe}, stop: {{ use: after, evaluations: 200 }} }}", 1500).Evaluations);

    [Fact]
    public void A_condition_on_evaluations_ends_a_run_of_runs()
    {
        var result = Run(
            """
            start: [{ use: run, label: first, algorithm: island-de, until: { use: after, evaluations: 200 } }]
            steps: [{ use: run, label: second, algorithm: de }]
            """,
            1500
        );
        Assert.Equal(200, result.Steps.Where(Within("first")).Sum(step => step.Evaluations));
    }

    [Fact]
    public void An_inner_recipe_takes_the_constraint_handler_of_the_outer_one()
    {
        const string Blind = "constraints: { use: static-penalty, weight: 0 }";
        var problem = TestHost.Problem("cec2006/g06");
        double ValueOf(string recipe) => TestHost.Run(recipe, problem, 1500).Value;

        var nested = ValueOf($"{{ {Blind}, steps: [{{ use: run, algorithm: de }}] }}");
        Assert.Equal(ValueOf($"{{ {Blind}, extends: de }}"), nested);
        Assert.NotEqual(ValueOf("de"), nested);
    }

    [Theory]
    [InlineData("pso")]
    [InlineData("l-shade")]
    [InlineData("cma-es")]
    public void An_inner_run_has_its_own_budget_and_progress(string algorithm) =>
        Assert.Equal(
            PointsOf(algorithm, 600),
            PointsOf($"{{ steps: [{{ use: run, algorithm: {algorithm}, budget: 0.3 * budget }}] }}", 2000).Take(600)
        );

    [Fact]
    public void A_sequence_hands_on_its_best_point_and_spends_the_budget()
    {
        var result = Run(
            """
            steps:
              - { use: run, label: explore, algorithm: random-search, budget: 100 }
              - { use: run, label: refine, algorithm: nelder-mead, from: best }
            """,
            400
        );
        Assert.Equal(
            [100, 300],
            "explore refine".Split(' ').Select(label => result.Steps.Where(Within(label)).Sum(step => step.Evaluations))
        );
        Assert.Equal((400, 400), (_points.Count, result.Evaluations));
        Assert.InRange(result.Value, 0, 1e-10);
    }

    [Fact]
    public void A_run_that_has_converged_starts_afresh()
    {
        var values = PointsOf(
                "{ steps: [{ use: run, algorithm: { use: de, size: 20 }, until: { use: converged, values: 1e-6 } }] }",
                8000
            )
            .ConvertAll(point => TestProblem.SumOfSquares(point));
        Assert.InRange(values.Zip(values.Skip(1)).Count(pair => pair is { First: < 1e-4, Second: > 0.1 }), 2, 20);
    }

    // The members of these islands never move, so each island evaluates its first points and its migrants for ever.
    [Theory]
    [InlineData("ring", 1)]
    [InlineData("full", 3)]
    public void A_migrant_crosses_one_border_at_a_time(string topology, int reached)
    {
        var points = PointsOf(
            $$"""
            steps:
              - use: islands
                copies: 4
                every: 1
                topology: {{topology}}
                algorithms: [{ population: { size: 5 }, steps: [{ use: vary, with: { use: formula, x: x } }] }]
            """,
            400
        );
        var best = points.Take(40).MinBy(point => TestProblem.SumOfSquares(point));
        var home = points.FindIndex(best.SequenceEqual) / 10;
        Assert.Equal(
            Enumerable.Range(home, 1 + reached).Select(island => island % 4).Order(),
            Enumerable.Range(0, 4).Where(island => points.GetRange(40 + (5 * island), 5).Exists(best.SequenceEqual))
        );
    }

    private static Func<StepTally, bool> Within(string label) =>
        step => step.Step.StartsWith(label, StringComparison.Ordinal);

    private static string Refusal(string recipe) =>
        Assert.Throws<InputException>(() => TestHost.Request(recipe, TestProblem.Sphere(2), 100)).Message;

    private RunResult Run(string recipe, long budget)
    {
        _points.Clear();
        var problem = new TestProblem(
            Variable.Box(3, -10, 10),
            (x, _) =>
            {
                _points.Add(x.ToArray());
                return TestProblem.SumOfSquares(x);
            }
        );
        return TestHost.Run(recipe, problem, budget);
    }

    private List<double[]> PointsOf(string recipe, long budget)
    {
        Run(recipe, budget);
        return [.. _points];
    }
}
