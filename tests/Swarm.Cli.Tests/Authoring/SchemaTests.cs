using System.Globalization;
using System.Text.Json.Nodes;
using Json.Schema;
using Swarm.Authoring;
using Swarm.Cli.Tests.Plugins;

namespace Swarm.Cli.Tests.Authoring;

public class SchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(
        new FileSchema(TestHost.Host.Catalogue).Build().ToJsonString()
    );

    [Fact]
    public void Every_shipped_file_is_valid()
    {
        string[] folders =
        [
            "plugins/Swarm.Algorithms/recipes",
            "samples/experiments",
            "samples/problems",
            "samples/recipes",
            "studies",
            "host/Swarm.Cli/Authoring/Starters",
        ];
        var files = folders.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.yaml")).ToList();
        Assert.NotEmpty(files);
        Assert.Empty(files.Where(file => !IsValid(File.ReadAllText(file))).ToList());
    }

    [Theory]
    [InlineData("algorithms: [psoo]\nproblems: [classic/sphere]")]
    [InlineData("algorithms: [{ use: pso, parameters: { sise: 3 } }]\nproblems: [classic/sphere]")]
    [InlineData("algorithms: [pso]\nproblems: [{ use: classic/sphere, shfit: true }]")]
    [InlineData("algorithms: [pso]\nproblems: [classic/sphere]\nruns: 0")]
    [InlineData("population: { size: 5 }\nsteps: [{ use: vary, with: [{ use: binomial-crossover, rate: 2 }] }]")]
    [InlineData("population: { size: 5 }\nsteps: [{ use: vary, with: [sqp] }]")]
    [InlineData("variables: [{ name: x, mni: 0 }]\nminimize: x")]
    public void A_fault_is_invalid(string text) => Assert.False(IsValid(text));

    [Fact]
    public void It_knows_the_components_of_plugins()
    {
        using var swarm = new SwarmProcess();
        Assert.Contains(
            "\"const\": \"fixture-halve\"",
            swarm.Expect(0, "schema", "--plugins", Fixture.FolderOf("CarriesSdk")).Output
        );
    }

    private static bool IsValid(string yaml) => Schema.Evaluate(Typed(TestHost.Yaml(yaml))).IsValid;

    // As an editor reads it: with numbers and flags.
    private static JsonNode? Typed(Setting setting) =>
        setting switch
        {
            { Items: { } items } => new JsonArray([.. items.Select(Typed)]),
            { Entries: { } entries } => new JsonObject(
                entries.Select(entry => KeyValuePair.Create(entry.Key.Text, Typed(entry.Value)))
            ),
            _ when double.TryParse(setting.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                    && Math.Abs(number) < 1e20 => (decimal)number,
            _ when bool.TryParse(setting.Text, out var flag) => flag,
            _ => setting.Text,
        };
}
