using System.Diagnostics;
using Swarm.Store;

namespace Swarm.Cli.Tests;

/// <summary>Steps that the tests of commands share.</summary>
internal static class Commands
{
    /// <summary>Runs swarm, and fails with all that it printed unless it exits as expected.</summary>
    public static Finished Expect(this SwarmProcess swarm, int exitCode, params string[] arguments)
    {
        var finished = swarm.Run(arguments);
        Assert.True(finished.ExitCode == exitCode, $"swarm {string.Join(' ', arguments)}: {finished}");
        return finished;
    }

    /// <summary>Runs another program, which must succeed, and returns its output.</summary>
    public static string Output(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start);
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(
            process.ExitCode == 0,
            $"{start.FileName} {string.Join(' ', start.ArgumentList)}: {output}{error.Result}"
        );
        return output.Trim();
    }

    public static int StoredRuns(string folder)
    {
        using var store = ResultStore.TryOpen(folder);
        return store?.Finished().Count() ?? 0;
    }

    public static void WaitUntil(Func<bool> condition, string what)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(100))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(4), $"Gave up waiting until {what}.");
        }
    }

    /// <summary>The columns of runs.csv before that of the times.</summary>
    public static IEnumerable<string> TimelessCsv(string folder) =>
        File.ReadLines(Path.Combine(folder, "runs.csv")).Select(line => string.Join(',', line.Split(',').Take(10)));
}
