namespace Swarm.Framework.Tests;

public sealed class TuningTests : IDisposable
{
    private const string Sphere = "problems: [{ use: classic/sphere, dimension: 2 }]\nbudget: 60\nruns: 200\n";

    private readonly TempFolder _folder = new();
    private readonly Optimizer _optimizer = new(new OptimizerOptions());

    public void Dispose()
    {
        _optimizer.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("size: { min: 5, max: 50 }", "needs 'integer: true'")]
    [InlineData("size: { min: 4, max: 5000 }", "needs 'integer: true'")]
    [InlineData("size: { min: -90, max: 20, integer: true }", "Most of the range of 'size'")]
    [InlineData("bounds: { values: [midpoint, reflct] }", "Did you mean 'reflect'?")]
    public void A_bad_range_or_an_unknown_name_is_refused(string parameter, string message)
    {
        var error = Assert.Throws<InputException>(() =>
            Plan($"algorithm: de\nparameters: {{ {parameter} }}\n{Sphere}")
        );
        Assert.Contains(message, Assert.Single(error.Faults).Message);
    }

    [Fact]
    public void A_range_is_checked_where_a_choice_refers_to_it()
    {
        const string Tuning = """
            algorithm: { parameters: { main: pso }, steps: [{ use: run, algorithm: $main }] }
            parameters: { main: { values: [pso, { use: jso, size: $n }] }, n: { min: 10, max: 50 } }

            """;
        Assert.Contains("'n' takes only whole", Assert.Throws<InputException>(() => Plan(Tuning + Sphere)).Message);
    }

    [Fact]
    public void Values_that_do_not_go_together_only_lose()
    {
        const string Tuning = """
            algorithm:
              parameters: { a: 20, b: 0 }
              population: { size: $a - $b }
              steps: [{ use: vary, with: levy-flight }]
            parameters: { a: { values: [5, 20] }, b: { values: [0, 10] } }

            """;
        var result = Plan(Tuning + Sphere).Run(new() { Folder = _folder.PathOf("out") });
        Assert.Contains("1 invalid configuration lost", File.ReadAllText(result.Report));
    }

    [Fact]
    public void A_tuning_that_has_only_the_default_says_that_nothing_was_raced()
    {
        const string Tuning = """
            algorithm: { parameters: { a: 8 }, population: { size: $a }, steps: [{ use: vary, with: levy-flight }] }
            parameters: { a: { values: [8, 2*4] } }

            """;
        Assert.StartsWith(
            "Nothing was raced",
            Plan(Tuning + Sphere).Run(new() { Folder = _folder.PathOf("out") }).Verdict
        );
    }

    [Fact]
    public void Fronts_without_a_hypervolume_show_the_distance_that_was_compared()
    {
        const string Tuning = """
            algorithm: nsga-ii
            parameters: { size: { values: [8, 10] } }
            problems: [zdt/zdt1]
            test: [zdt/zdt2]
            budget: 200
            runs: 100
            test-runs: 3
            """;
        var result = Plan(Tuning).Run(new() { Folder = _folder.PathOf("out") });
        var row = result.Summary.SelectMany(block => block.Rows).Last();
        Assert.All([row[2], row[3]], median => Assert.StartsWith("0 (distance ", median));
    }

    private Tuner Plan(string text) => _optimizer.PlanTuning(TuningDefinition.FromFile(_folder.Write("t.yaml", text)));
}
