using System.Diagnostics;
using Swarm.Experiments.Tests.Store;

namespace Swarm.Cli.Tests.Experiments;

public sealed class InterruptionTests : IDisposable
{
    private readonly SwarmProcess _swarm = new();

    public InterruptionTests() =>
        _swarm.Folder.Write(
            "trial.yaml",
            "algorithms: [pso, de]\nproblems: [classic/rastrigin, classic/ackley]\nruns: 1000000\nbudget: 10000"
        );

    private string Out => _swarm.Folder.PathOf("results/trial");

    public void Dispose() => _swarm.Dispose();

    [Fact]
    public void Twenty_kills_at_random_moments_end_with_the_same_bits_as_an_unbroken_run()
    {
        var (random, stored) = (new Random(4), new List<int>());
        for (var kill = 0; kill < 20; kill++)
        {
            // There are more runs than any machine does in this time. Every other kill comes after a commit, however
            // slow the machine.
            using var process = _swarm.Start("run", "trial.yaml", "--workers", "2", "--set", "runs=5000");
            if (kill % 4 != 0)
            {
                Assert.Contains("runs to do", process.StandardError.ReadLine());
            }

            Commands.WaitUntil(() => kill % 2 == 0 || Commands.StoredRuns(Out) > stored[^1], "another run is stored");
            Thread.Sleep(random.Next(250));
            process.Kill();
            process.WaitForExit();
            stored.Add(Commands.StoredRuns(Out));
        }

        Assert.Equal(stored.Order(), stored);
        Assert.True(stored.Distinct().Count() > 3, $"Too few kills came between commits: {string.Join(", ", stored)}.");

        var runs = $"runs={StoreFile.Sql(Out, "SELECT max(run) + 2 FROM runs")[0]}";
        var unbroken = _swarm.Folder.PathOf("unbroken");
        _swarm.Expect(0, "run", "trial.yaml", "--set", runs);
        _swarm.Expect(0, "run", "trial.yaml", "--set", runs, "--out", unbroken, "--workers", "1");
        Assert.Equal(StoreFile.Bits(unbroken), StoreFile.Bits(Out));
        Assert.Equal(Commands.TimelessCsv(unbroken), Commands.TimelessCsv(Out));
    }

    [SkippableTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_exits_130_in_the_middle_of_an_endless_run_and_keeps_what_had_finished(string signal)
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        using var process = _swarm.Start("run", "trial.yaml", "--workers", "1", "--set", "problems.1.budget=1e14");
        try
        {
            Commands.WaitUntil(() => Commands.StoredRuns(Out) == 1, "the short run is stored");
            Assert.Contains("A swarm process is running", _swarm.Expect(0, "status", Out).Output);
            Assert.Contains("Another swarm process", _swarm.Expect(2, "run", "trial.yaml").Error);

            // A shell starts a background job, as the tests may be, with Ctrl-C ignored, and every child inherits that.
            Skip.If(signal == "INT" && IgnoresInterrupt(process), "The tests were started with SIGINT ignored.");
            Commands.Output(new ProcessStartInfo("sh", ["-c", $"kill -{signal} {process.Id}"]));
            Assert.True(process.WaitForExit(TimeSpan.FromSeconds(30)));
        }
        finally
        {
            process.Kill();
        }

        Assert.Equal(130, process.ExitCode);
        Assert.Contains("the same command resumes", process.StandardError.ReadToEnd());
        Assert.Equal(["1|0"], StoreFile.Sql(Out, "SELECT count(*), (SELECT count(*) FROM failures) FROM runs"));
    }

    private static bool IgnoresInterrupt(Process process) =>
        OperatingSystem.IsLinux()
        && (
            Convert.ToUInt64(
                File.ReadLines($"/proc/{process.Id}/status")
                    .Single(line => line.StartsWith("SigIgn:", StringComparison.Ordinal))[7..]
                    .Trim(),
                16
            ) & 2
        ) != 0;
}
