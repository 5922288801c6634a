using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace Swarm.Cli.Tests.Solving;

public sealed class ExternalModelTests : IDisposable
{
    // It logs each call. While the file 'trap' exists, its 150th call starts a child, notes both, and never returns.
    private const string Model = """
        import os, sys, time, zlib
        for line in sys.stdin:
            with open('calls', 'a') as calls:
                calls.write(line)
            if os.path.exists('trap') and len(open('calls').readlines()) == 150:
                child = os.spawnlp(os.P_NOWAIT, 'sleep', 'sleep', '600')
                open('pids.tmp', 'w').write(f'{os.getpid()} {child}')
                os.rename('pids.tmp', 'pids')
                time.sleep(600)
            x, y = map(float, line.split())
            if zlib.crc32(line.encode()) % 25 == 0:
                raise RuntimeError('the solver diverged')
            if x == 4 and y == 4:
                time.sleep(600)
            print((x - 1)**2 + (y - 2)**2, x + y - 2, flush=True)
        """;

    private static readonly string[] Solve = ["solve", "p.yaml", "--json", "--budget", "400"];

    private readonly SwarmProcess _swarm = new();

    private string[] Calls => File.ReadAllLines(_swarm.Folder.PathOf("calls"));

    public void Dispose() => _swarm.Dispose();

    [SkippableFact]
    public void A_model_that_crashes_and_hangs_is_solved()
    {
        Write(Model, timeout: 5, "start: [4, 4]");
        var finished = _swarm.Run("solve", "p.yaml", "--json", "--workers", "2");
        var answer = JsonNode.Parse(finished.Output);
        Assert.Equal(0.5, (double)answer["value"], 1e-4);
        Assert.Equal((1000, 1000), ((int)answer["evaluations"], Calls.Length));
        Assert.Contains("4 4", Calls);
        Assert.InRange((int)answer["failedEvaluations"], 10, 200);
        Assert.Contains("the solver diverged", finished.Error);
    }

    [SkippableTheory]
    [InlineData("KILL", 137)]
    [InlineData("TERM", 130)]
    public void A_killed_search_leaves_no_child_and_resumes_to_the_same_answer(string signal, int exitCode)
    {
        Write(Model, timeout: 600);
        Skip.IfNot(OperatingSystem.IsLinux(), "Reads /proc, and needs setsid to end a program's own children.");
        var expected = _swarm.Run([.. Solve, "--workers", "3"]).Output;
        File.Delete(_swarm.Folder.PathOf("calls"));

        var trap = _swarm.Folder.Write("trap", "");
        using (var victim = _swarm.Start([.. Solve, "--out", "out"]))
        {
            WaitUntil(() => File.Exists(_swarm.Folder.PathOf("pids")));
            Assert.Contains("Another search", _swarm.Run([.. Solve, "--out", "out"]).Error);
            using var kill = Process.Start(
                "/bin/sh",
                ["-c", $"kill -s {signal} {victim.Id.ToString(CultureInfo.InvariantCulture)}"]
            );
            var output = victim.StandardOutput.ReadToEnd();
            victim.WaitForExit();
            Assert.Equal(exitCode, victim.ExitCode);
            Assert.Equal(
                signal == "TERM" ? 149 : null,
                output.Length > 0 ? (int?)JsonNode.Parse(output)["evaluations"] : null
            );
        }

        WaitUntil(() => !File.ReadAllText(_swarm.Folder.PathOf("pids")).Split(' ').Any(IsRunning));
        File.Delete(trap);
        Assert.Equal(expected, _swarm.Run([.. Solve, "--out", "out"]).Output);

        // Only the call that was cut short is made twice.
        Assert.Equal(401, Calls.Length);
        Assert.Equal(Calls[149], Calls[150]);
    }

    [SkippableFact]
    public void A_model_that_never_works_stops_the_search_early_with_its_message()
    {
        Write("open('calls', 'a').write('.\\n')\nimport no_such_module", timeout: 600);
        var finished = _swarm.Run(Solve);
        Assert.Equal((1, 20), (finished.ExitCode, Calls.Length));
        Assert.Contains("No module named 'no_such_module'", finished.Error);
        Assert.Contains("flush", finished.Error);
    }

    [SkippableFact]
    public void The_sample_throws_as_hard_as_it_may_just_under_the_roof()
    {
        _ = Python.Command;
        var answer = JsonNode.Parse(
            _swarm.Run("solve", Repository.PathOf("samples/problems/throw.yaml"), "--json").Output
        );
        Assert.Equal("upper", (string)answer["atBound"]["speed"]);
        Assert.InRange((double)answer["constraints"][0]["slack"], 0, 1e-4);
    }

    private static bool IsRunning(string id)
    {
        try
        {
            // A zombie has ended, and waits only for the system to notice.
            return !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(50))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(3), "Waited in vain.");
        }
    }

    private void Write(string script, int timeout, string rest = "")
    {
        _swarm.Folder.Write("model.py", script);
        _swarm.Folder.Write(
            "p.yaml",
            $$"""
            variables: [{ name: x, min: -5, max: 5 }, { name: y, min: -5, max: 5 }]
            minimize: { command: [{{Python.Command}}, model.py], timeout: {{timeout}}, inequalities: 1 }
            {{rest}}
            """
        );
    }
}
