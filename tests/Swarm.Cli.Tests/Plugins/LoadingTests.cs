using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Swarm.Hosting;
using Swarm.Hosting.Runs;
using Swarm.Results;

namespace Swarm.Cli.Tests.Plugins;

public sealed class LoadingTests : IDisposable
{
    private const string Halving = "population: { size: 1 }\nsteps: [{ use: vary, with: [fixture-halve] }]";

    private readonly SwarmProcess _swarm = new();

    private string Plugins => Directory.CreateDirectory(_swarm.Folder.PathOf("plugins")).FullName;

    public void Dispose() => _swarm.Dispose();

    [Fact]
    public void Plugins_keep_their_own_libraries_managed_and_native()
    {
        Array.ForEach(
            ["UsesLibrary1", "UsesLibrary2", "UsesNative", "UsesMathNet"],
            name => Fixture.Drop(name, Plugins)
        );
        Assert.True(Directory.Exists(Path.Combine(Plugins, "UsesNative/runtimes")));
        using var host = Host();

        Assert.Equal(1, Solve(host, "random-search", "UsesLibrary1:fixture/edition", 1).Value);
        Assert.Equal(2, Solve(host, "random-search", "UsesLibrary2:fixture/edition", 1).Value);
        Assert.Equal(32, Solve(host, "random-search", "fixture/native", 1).Value);
        Assert.Equal(-162, Solve(host, "pso", "fixture/determinant", 3000).Value, 1e-9);
    }

    [Fact]
    public void A_name_that_two_plugins_claim_is_an_error_that_shows_both()
    {
        Array.ForEach(["UsesLibrary1", "UsesLibrary2", "CarriesSdk"], name => Fixture.Drop(name, Plugins));
        using var host = Host();

        var problem = Assert.Throws<InputException>(() => Solve(host, "pso", "fixture/edition", 1)).Message;
        Assert.All(
            ["'UsesLibrary1:fixture/edition'", "'UsesLibrary2:fixture/edition'", "UsesLibrary2.dll"],
            part => Assert.Contains(part, problem)
        );
        var recipe = _swarm.Folder.Write(
            "mine.yaml",
            "population: { size: 5 }\nsteps: [{ use: vary, with: [binomial-crossover] }]"
        );
        Assert.Contains(
            "'CarriesSdk:binomial-crossover'",
            Assert.Throws<InputException>(() => Solve(host, recipe, "classic/sphere", 1)).Message
        );

        // A built-in recipe goes on meaning the built-in component.
        Assert.Equal(
            Solve(TestHost.Host, "de", "classic/sphere", 500).Point,
            Solve(host, "de", "classic/sphere", 500).Point
        );
    }

    [Fact]
    public void One_plugin_in_two_folders_has_two_qualified_names()
    {
        Fixture.Drop("UsesLibrary1", Plugins);
        using var host = new SwarmHost(new HostOptions { PluginFolders = [Plugins, Fixture.FolderOf("UsesLibrary1")] });

        Assert.Contains(
            "'UsesLibrary1~2:fixture/edition'",
            Assert.Throws<InputException>(() => Solve(host, "pso", "fixture/edition", 1)).Message
        );
        Assert.Equal(1, Solve(host, "pso", "UsesLibrary1~2:fixture/edition", 1).Value);
    }

    [Fact]
    public void A_plugin_given_by_its_folder_takes_the_place_of_the_installed_one()
    {
        Fixture.Drop("UsesLibrary1", _swarm.Folder.PathOf(".home/plugins"));
        _swarm.Folder.Write(".home/plugins/Pack/halving.yaml", Halving);
        var edited = _swarm.Folder.Write("Pack/recipes/halving.yaml", Halving);
        using var host = new SwarmHost(
            new HostOptions
            {
                UserFolder = _swarm.Folder.PathOf(".home"),
                PluginFolders = [Fixture.FolderOf("UsesLibrary1"), _swarm.Folder.PathOf("Pack")],
            }
        );

        Assert.StartsWith(
            Fixture.FolderOf("UsesLibrary1"),
            Assert.Single(host.Catalogue.Named("fixture/edition")).Plugin.Path
        );
        Assert.Equal(edited, Assert.Single(host.Catalogue.Named("halving")).Plugin.Path);
    }

    [Theory]
    [InlineData("own folder")]
    [InlineData("renamed folder")]
    [InlineData("loose files")]
    [InlineData("lone DLL")]
    public void A_dropped_mutation_serves_a_dropped_recipe_though_its_plugin_carries_the_SDK(string how)
    {
        var built = Fixture.FolderOf("CarriesSdk");
        Assert.True(File.Exists(Path.Combine(built, "Swarm.Sdk.dll")));
        if (how == "lone DLL")
        {
            File.Copy(Path.Combine(built, "CarriesSdk.dll"), Path.Combine(Plugins, "CarriesSdk.dll"));
        }
        else
        {
            Fixture.Copy(
                built,
                Path.Combine(
                    Plugins,
                    how switch
                    {
                        "own folder" => "CarriesSdk",
                        "renamed folder" => "publish",
                        _ => "",
                    }
                )
            );
        }

        _swarm.Folder.Write("plugins/halving.yaml", Halving);
        using var host = Host();

        Assert.Empty(host.Catalogue.Plugins.SelectMany(plugin => plugin.Failures));
        Assert.Equal(
            Solve(host, "halving", "classic/sphere", 1).Value / 64,
            Solve(host, "halving", "classic/sphere", 4).Value
        );
    }

    [Fact]
    public void Each_broken_plugin_gets_one_line_and_the_work_goes_on()
    {
        _swarm.Folder.Write("plugins/Corrupt.dll", "MZ, and then nothing");
        File.Delete(Path.Combine(Fixture.Drop("UsesLibrary1", Plugins), "Library.dll"));
        ClaimSdk(Path.Combine(Fixture.Drop("UsesMathNet", Plugins), "UsesMathNet.dll"), major: 99);
        Fixture.Drop("Throws", Plugins);
        _swarm.Environment["SWARM_PLUGINS"] = Plugins;

        var warnings = _swarm
            .Expect(0, "solve", "classic/sphere", "--algorithm", "pso", "--budget", "10")
            .Error.Split('\n')
            .Where(line => line.StartsWith("warning: ", StringComparison.Ordinal));
        Assert.Collection(
            warnings,
            line => Assert.Matches("Throws.dll: .*InvalidOperationException.*licence server did not answer", line),
            line => Assert.Matches("UsesLibrary1.dll: .*needs Library 1.0.0, which is missing", line),
            line =>
                Assert.Matches(
                    $@"UsesMathNet.dll: .*SDK 99\..* this is {typeof(IPlugin).Assembly.GetName().Version.ToString(3)}",
                    line
                ),
            line => Assert.Matches("Corrupt.dll: .*damaged", line)
        );
        Assert.Contains("failed: ", _swarm.Expect(0, "plugins", "list").Output);
        Assert.Contains("failed to load: Throws, UsesLibrary1", _swarm.Expect(2, "eval", "fixture/edition").Error);
    }

    [Fact]
    public void Code_beside_an_experiment_is_not_loaded()
    {
        Fixture.Drop("CarriesSdk", Plugins);
        Fixture.Copy(Fixture.FolderOf("CarriesSdk"), _swarm.Folder.Path);
        _swarm.Folder.Write("halving.yaml", Halving);
        _swarm.Folder.Write("trial.yaml", "algorithms: [./halving.yaml]\nproblems: [classic/sphere]");

        Assert.Contains("Unknown variation 'fixture-halve'", _swarm.Expect(2, "run", "trial.yaml", "--dry-run").Error);
        _swarm.Expect(0, "run", "trial.yaml", "--dry-run", "--plugins", "plugins");
    }

    [Fact]
    public void Without_a_built_in_plugin_a_recipe_that_needs_it_says_so()
    {
        Array.ForEach(
            ["Swarm.Algorithms", "Swarm.Problems.Classic"],
            name => Fixture.Copy(Path.Combine(new HostOptions().BuiltInPlugins, name), Path.Combine(Plugins, name))
        );
        using var host = new SwarmHost(new HostOptions { BuiltInPlugins = Plugins });

        var message = Assert.Throws<InputException>(() => Solve(host, "pso", "classic/sphere", 1)).Message;
        Assert.Matches(@"pso.yaml:\d+:\d+: Unknown variation 'velocity'", message);
        Assert.Contains("swarm plugins list", message);
    }

    private static RunResult Solve(SwarmHost host, string algorithm, string problem, long budget)
    {
        Setting Text(string text) => new(new SourceLocation("test")) { Text = text };
        var plan = TestHost.Checked(faults => host.PlanProblems(Text(problem), faults)).Single();
        var choice = TestHost.Checked(faults => host.FindAlgorithm(Text(algorithm), faults));
        return host.Run(
            new RunRequest(
                TestHost.Checked(faults => host.PlanAlgorithm(choice, plan, budget, faults)),
                plan,
                budget,
                Seed: 1
            )
        );
    }

    // A reference to an assembly begins with its major version.
    private static void ClaimSdk(string path, byte major)
    {
        var bytes = File.ReadAllBytes(path);
        using var file = new PEReader([.. bytes]);
        var metadata = file.GetMetadataReader();
        var row = metadata
            .AssemblyReferences.ToList()
            .FindIndex(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name) == "Swarm.Sdk");
        bytes[
            file.PEHeaders.MetadataStartOffset
                + metadata.GetTableMetadataOffset(TableIndex.AssemblyRef)
                + (row * metadata.GetTableRowSize(TableIndex.AssemblyRef))
        ] = major;
        File.WriteAllBytes(path, bytes);
    }

    private SwarmHost Host() => new(new HostOptions { PluginFolders = [Plugins] });
}
