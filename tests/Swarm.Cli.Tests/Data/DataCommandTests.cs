using System.Text.Json.Nodes;
using ToyData;
using static Swarm.Cli.Tests.Data.LoopbackServer;

namespace Swarm.Cli.Tests.Data;

public sealed class DataCommandTests : IDisposable
{
    private readonly SwarmProcess _swarm = new();

    public DataCommandTests()
    {
        Directory.CreateDirectory(_swarm.Folder.PathOf(".home/plugins"));
        File.Copy(typeof(ToyPlugin).Assembly.Location, _swarm.Folder.PathOf(".home/plugins/ToyData.dll"));
        _swarm.Environment[ToyPlugin.HashVariable] = Zips.Sha256(Zips.Toy);
        _swarm.Folder.Write(
            "toy.yaml",
            "algorithms: [random-search]\nproblems:\n  - toy/f1\n  - toy/f2\nruns: 1\nbudget: 10\n"
        );
    }

    [Fact]
    public void Two_processes_install_a_suite_at_once()
    {
        // Neither gets its answer before both have asked.
        using var both = new Barrier(2);
        using var server = new LoopbackServer(_ => both.SignalAndWait(TimeSpan.FromMinutes(2)) ? Ok(Zips.Toy) : []);
        GoOnline(server);
        using var getting = _swarm.Start("data", "get", "TOY");

        var solved = _swarm.Run("solve", "toy/f2", "--algorithm", "random-search", "--budget", "5", "--json");
        getting.WaitForExit();

        Assert.Equal((0, 0), (getting.ExitCode, solved.ExitCode));
        Assert.Equal(11, (double)JsonNode.Parse(solved.Output)["value"]);
        Assert.Contains($"Downloading the toy data from {server.Address}", solved.Error);
        Assert.Equal(
            ["toy"],
            Directory.GetFileSystemEntries(_swarm.Folder.PathOf(".home/data")).Select(Path.GetFileName)
        );
        Assert.Contains("already installed", _swarm.Run("data", "get", "toy").Output);
        Assert.Equal(2, server.Requests.Count);
    }

    [Fact]
    public void A_failed_download_gives_one_message_with_the_way_out()
    {
        using var server = new LoopbackServer(_ => Response("503 Service Unavailable"));
        GoOnline(server);

        var run = _swarm.Run("run", "toy.yaml", "--mirror", $"{server.Address}/flag/");

        Assert.Equal(2, run.ExitCode);
        Assert.Matches(
            @"toy\.yaml:3.*503.*Fetch http.*'swarm data import toy toy-C\+\+\.zip'",
            Assert.Single(run.Error.Split('\n'), line => line.StartsWith("error", StringComparison.Ordinal))
        );
        Assert.Equal(["/mirror/flag/v1/toy-C++.zip"], server.Requests);
        Assert.Equal(1, _swarm.Run("data", "get", "toy").ExitCode);
    }

    [Fact]
    public void Offline_a_suite_must_be_imported()
    {
        using var server = new LoopbackServer(_ => Ok(Zips.Toy));
        GoOnline(server);
        Refused("swarm data import toy", "run", "toy.yaml", "--offline");
        _swarm.Environment["SWARM_OFFLINE"] = "true";
        Refused("forbids downloading", "data", "get", "toy");
        File.WriteAllBytes(_swarm.Folder.PathOf("toy.zip"), Zips.Toy);

        Assert.Equal(0, _swarm.Run("data", "import", "toy", "toy.zip").ExitCode);

        var states = JsonNode
            .Parse(_swarm.Run("data", "list", "--json").Output)
            .AsArray()
            .ToDictionary(suite => (string)suite["name"], suite => (string)suite["state"]);
        Assert.Equal(("missing", "installed"), (states["cec2017"], states["toy"]));
        Assert.Empty(server.Requests);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        Refused("Did you mean 'cec2017'?", "data", "get", "cec217");
        Refused("nowhere: There is no such file or folder.", "data", "import", "toy", "nowhere");
        Refused("must be the http:// or https:// address", "data", "list", "--mirror", "a-folder");
    }

    [SkippableFact]
    public void The_organisers_files_are_imported_and_no_other_suites()
    {
        var source = Path.Combine(OutsideData.Benchmarks, "cec2022");
        Refused("does not hold the cec2017 data", "data", "import", "cec2017", source);
        Assert.Equal(0, _swarm.Run("data", "import", "cec2022", source).ExitCode);

        var matrix = _swarm.Folder.PathOf(".home/data/cec2022/M_1_D2.txt");
        File.WriteAllBytes(matrix, File.ReadAllBytes(matrix)[..^10]);
        Refused("M_1_D2.txt is truncated or altered", "solve", "cec2022/f1", "--dimension", "2");
    }

    public void Dispose() => _swarm.Dispose();

    private void GoOnline(LoopbackServer server) =>
        (_swarm.Environment["SWARM_MIRROR"], _swarm.Environment["SWARM_OFFLINE"]) = (server.Address, "0");

    private void Refused(string cause, params string[] arguments)
    {
        var finished = _swarm.Run(arguments);
        Assert.Equal(2, finished.ExitCode);
        Assert.Contains(cause, finished.Error);
    }
}
