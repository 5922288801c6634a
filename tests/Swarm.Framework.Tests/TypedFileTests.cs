namespace Swarm.Framework.Tests;

/// <summary>Experiment files as people type them.</summary>
public sealed class TypedFileTests : IDisposable
{
    private const string Sphere = "{ use: classic/sphere, dimension: 5 }";

    private static readonly Optimizer Shared = new();

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("algorithms: [LSHADE]", "algorithms: [l-shade]")]
    [InlineData("algorithms: [CMA_ES, Random Search]", "algorithms: [cma-es, random-search]")]
    [InlineData("budget: 10000D", "budget: 50000")]
    [InlineData("budget: 1e3 x D", "budget: 5000")]
    [InlineData("description:", "seed: 1")]
    [InlineData("$schema: swarm.schema.json", "seed: 1")]
    [InlineData(
        "algorithms: [{ use: de, sweep: { size: [20,40] } }]",
        "algorithms: [{ use: de, sweep: { size: [20, 40] } }]"
    )]
    [InlineData(
        $"problems: [&first {Sphere}, {{ <<: *first, use: classic/ackley }}]",
        $"problems: [{Sphere}, {{ use: classic/ackley, dimension: 5 }}]"
    )]
    public void A_plain_meaning_is_taken(string typed, string clean)
    {
        var experiment = Plan(typed);
        Assert.Empty(experiment.Warnings);
        Assert.Equal(Text(Plan(clean).Describe()), Text(experiment.Describe()));
    }

    [Theory]
    [InlineData("budget: 10.000*D", "without separators")]
    [InlineData("budget: D * 1.000", "without separators")]
    [InlineData("budget: lots", "for 'budget'")]
    [InlineData("runs: many", "for 'runs'")]
    public void A_doubtful_number_is_refused_with_its_line_and_key(string typed, string cause) =>
        Assert.Matches($@"trial\.yaml:1:\d+: .*{cause}", Assert.Throws<InputException>(() => Plan(typed)).Message);

    [Fact]
    public void A_decimal_comma_in_a_list_is_warned_of() =>
        Assert.Matches(
            @"trial\.yaml:1:.*comma",
            Assert.Single(Plan("algorithms: [{ use: de, sweep: { scale: [0,5] } }]").Warnings)
        );

    [Fact]
    public void Tables_show_the_options_that_tell_problems_apart()
    {
        var plan = Plan($"problems: [{Sphere}, {{ use: classic/sphere, dimension: 10, shift: true }}]");
        using var results = plan.Run(new() { Folder = _folder.PathOf("out") });
        Assert.All([plan.Describe(), results.Describe()], blocks => Assert.Contains("shift", Text(blocks)));
    }

    [Fact]
    public void A_renamed_entry_takes_over_its_runs()
    {
        var options = new RunOptions { Folder = _folder.PathOf("out") };
        Plan("algorithms: [{ use: de, label: first }]").Run(options).Dispose();
        using var execution = Plan("algorithms: [{ use: de, label: second }]").Open(options);
        Assert.Equal((2, 0), (execution.Stored, execution.Missing));
    }

    private static string Text(IEnumerable<TextBlock> blocks) =>
        string.Join('\n', blocks.SelectMany(block => block.Rows.SelectMany(row => row).Concat(block.Sentences)));

    /// <summary>A small experiment whose first line is the given one.</summary>
    private Experiment Plan(string line)
    {
        string[] usual = ["algorithms: [de]", $"problems: [{Sphere}]", "runs: 2", "budget: 500"];
        var lines = usual.Where(other => other.Split(':')[0] != line.Split(':')[0]).Prepend(line);
        return Shared.Plan(ExperimentDefinition.FromFile(_folder.Write("trial.yaml", string.Join('\n', lines))));
    }
}
