using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;

namespace Swarm.Framework.Tests;

public sealed class ConfigurationTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_built_in_recipe_gives_the_same_bits_from_JSON_and_from_YAML_configuration()
    {
        var entries = TestHost.General(Role.Algorithm).Where(entry => entry.Recipe is not null).ToList();
        var configuration = new ConfigurationBuilder();
        foreach (var entry in entries)
        {
            var json = TestHost.Yaml(File.ReadAllText(entry.Recipe.Path)).Without("name").ToJson().ToJsonString();
            configuration.AddJsonFile(Settings($"{entry.Name}.json", $"json-{entry.Name}", json));
            configuration.AddSwarmYaml(entry.Recipe.Path, $"Swarm:Recipes:yaml-{entry.Name}");
        }

        using var optimizer = Load(configuration);
        Assert.All(entries, entry =>
        {
            var expected = Solve(optimizer, entry.Name);
            Assert.Equal(expected, Solve(optimizer, $"json-{entry.Name}"));
            Assert.Equal(expected, Solve(optimizer, $"yaml-{entry.Name}"));
        });
    }

    [Fact]
    public void A_list_keeps_its_order_past_ten_and_a_later_file_replaces_it_whole()
    {
        static string Recipe(int steps) =>
            """{ "population": { "size": 4 }, "steps": ["""
            + string.Join(
                ", ",
                Enumerable
                    .Range(1, steps)
                    .Select(k => $$"""{ "use": "vary", "with": { "use": "levy-flight", "scale": {{k}} } }""")
            )
            + "] }";

        var configuration = new ConfigurationBuilder().AddJsonFile(Settings("first.json", "mine", Recipe(12)));
        using var first = Load(configuration);
        using var second = Load(configuration.AddJsonFile(Settings("second.json", "mine", Recipe(2))));
        Assert.Equal(Solve(first, _folder.Write("twelve.json", Recipe(12))), Solve(first, "mine"));
        Assert.Equal(Solve(first, _folder.Write("two.json", Recipe(2))), Solve(second, "mine"));
    }

    [Fact]
    public void The_environment_changes_one_value_of_a_recipe_and_of_an_experiment()
    {
        const string Prefix = "CONFIGURATION_TESTS_";
        Environment.SetEnvironmentVariable($"{Prefix}SWARM__RECIPES__MINE__PARAMETERS__SIZE", "7");
        Environment.SetEnvironmentVariable($"{Prefix}Swarm__Experiments__trial__runs", "4");
        var file = _folder.Write(
            "swarm.yaml",
            """
            Swarm:
              Recipes: { mine: { extends: de, parameters: { size: 30 } } }
              Experiments: { trial: { algorithms: [mine, pso], problems: [design/spring], runs: 30 } }
            """
        );
        using var optimizer = Load(new ConfigurationBuilder().AddSwarmYaml(file).AddEnvironmentVariables(Prefix));
        var seven = _folder.Write("seven.yaml", "extends: de\nparameters: { size: 7 }");
        Assert.Equal(Solve(optimizer, seven), Solve(optimizer, "mine"));
        Assert.Equal(8, optimizer.Plan(optimizer.Experiments["trial"]).RunCount);
    }

    [Theory]
    [InlineData("Recipes:\n    mine: { population: { size: 4 }, steps: [vray] }", @"swarm\.yaml:3:\d+: .*'vary'")]
    [InlineData("Recipies: { mine: { extends: de } }", @"swarm\.yaml:2:\d+: .*'Recipes'")]
    [InlineData("PluginFolders: [nowhere]", "nowhere")]
    public void A_fault_in_YAML_keeps_its_file_and_line(string section, string pattern)
    {
        var configuration = new ConfigurationBuilder().AddSwarmYaml(
            _folder.Write("swarm.yaml", $"Swarm:\n  {section}")
        );
        Assert.Matches(pattern, Assert.Throws<InputException>(() => Solve(Load(configuration), "mine")).Message);
    }

    [Fact]
    public void A_fault_in_another_provider_is_named_by_its_keys()
    {
        var file = Settings("appsettings.json", "mine", """{ "population": { "size": 4 }, "steps": ["vray"] }""");
        Assert.Contains(
            "Swarm:Recipes:mine:steps:0: Unknown step 'vray'",
            Assert
                .Throws<InputException>(() => Solve(Load(new ConfigurationBuilder().AddJsonFile(file)), "mine"))
                .Message
        );
    }

    private static Optimizer Load(IConfigurationBuilder configuration) =>
        new ServiceCollection().AddSwarm(configuration.Build()).BuildServiceProvider().GetRequiredService<Optimizer>();

    private static IReadOnlyList<double> Solve(Optimizer optimizer, string algorithm) =>
        optimizer
            .Minimize(
                x => TestProblem.SumOfSquares(x),
                [-3, -2, -1],
                [4, 5, 6],
                new() { Algorithm = algorithm, Budget = 700 }
            )
            .Point;

    private string Settings(string file, string name, string recipe) =>
        _folder.Write(file, $$"""{ "Logging": {}, "Swarm": { "Recipes": { "{{name}}": {{recipe}} } } }""");
}
