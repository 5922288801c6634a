using System.IO.Compression;
using Swarm.Hosting;
using Swarm.Hosting.Plugins;

namespace Swarm.Cli.Tests.Plugins;

public sealed class RequirementTests : IDisposable
{
    private const string Walk = "population: { size: 2 }\nsteps: [{ use: vary, with: [levy-flight] }]";

    private readonly SwarmProcess _swarm = new();

    private string Plugins => Directory.CreateDirectory(_swarm.Folder.PathOf("plugins")).FullName;

    public void Dispose() => _swarm.Dispose();

    [Fact]
    public void A_plugin_loads_only_with_what_it_needs_and_so_does_what_needs_it()
    {
        Fixture.Drop("Needy", Plugins);
        _swarm.Folder.Write("plugins/Pack/first.yaml", $"requires: [needy]\n{Walk}");
        _swarm.Folder.Write("plugins/Pack/second.yaml", Walk);

        var plugins = Load();
        Assert.Collection(
            plugins.SelectMany(plugin => plugin.Failures).Select(failure => failure.ToString()),
            line => Assert.Matches("Needy.dll: .*needs the plugin UsesLibrary1 0.2.0 or later, which is missing", line),
            line => Assert.Matches("first.yaml:1:12: .*needs the plugin needy, which did not load", line)
        );
        Assert.Equal(["second"], Names(plugins));

        Fixture.Drop("UsesLibrary1", Plugins);
        Assert.Equal(["fixture/needy", "first", "second", "fixture/edition"], Names(Load()));
    }

    [Theory]
    [InlineData("UsesLibrary1>=0", "")]
    [InlineData("UsesLibrary1 >= 0.2.0", "")]
    [InlineData("UsesLibrary1 >= 99.1", @"99\.1\.0 or later, but .*UsesLibrary1.dll is \d+\.\d+\.\d+")]
    [InlineData("plain >= 1", "has only recipes")]
    [InlineData("UsesLibrary1 >= new", "Expected a version")]
    [InlineData("UsesLibrary1 == 1", "Expected a plugin's name")]
    [InlineData("{ UsesLibrary1: 1 }", "Expected a plugin's name")]
    public void A_recipe_may_ask_for_a_least_version(string item, string failure)
    {
        Fixture.Drop("UsesLibrary1", Plugins);
        _swarm.Folder.Write("plugins/plain.yaml", Walk);
        _swarm.Folder.Write("plugins/mine.yaml", $"requires: [{item}]\n{Walk}");

        var mine = Load().Single(plugin => plugin.Name == "mine");

        Assert.Equal(failure.Length == 0, mine.IsLoaded);
        Assert.Matches(failure, string.Concat(mine.Failures));
    }

    [Fact]
    public void A_recipe_given_by_its_path_is_refused_without_what_it_needs()
    {
        _swarm.Folder.Write("base.yaml", $"requires: UsesLibrary1\n{Walk}");
        _swarm.Folder.Write("mine.yaml", "extends: ./base.yaml");
        string[] solve = ["solve", "classic/sphere", "--algorithm", "mine.yaml", "--budget", "9"];

        Assert.Contains("base.yaml:1:11: It needs the plugin UsesLibrary1", _swarm.Expect(2, solve).Error);
        _swarm.Expect(0, [.. solve, "--plugins", Fixture.FolderOf("UsesLibrary1")]);
    }

    [Fact]
    public void A_plugin_is_installed_only_after_the_one_that_it_needs()
    {
        ZipFile.CreateFromDirectory(Fixture.FolderOf("Needy"), _swarm.Folder.PathOf("it.zip"));
        Assert.Contains("plugins install UsesLibrary1", _swarm.Expect(2, "plugins", "install", "it.zip").Error);

        Fixture.Drop("UsesLibrary1", _swarm.Folder.PathOf(".home/plugins"));
        _swarm.Expect(0, "plugins", "install", "it.zip");
    }

    private static IEnumerable<string> Names(IEnumerable<Plugin> plugins) =>
        plugins.SelectMany(plugin => plugin.Components).Select(entry => entry.Name);

    private List<Plugin> Load() =>
        PluginReader.LoadAll(PluginFinder.Find(new HostOptions { BuiltInPlugins = Plugins }));
}
