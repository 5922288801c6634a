using System.Diagnostics;

namespace Swarm.Cli.Tests;

internal sealed record Finished(int ExitCode, string Output, string Error);

/// <summary>Starts the swarm command as a user does, in a scratch folder that is also its home.</summary>
internal sealed class SwarmProcess : IDisposable
{
    public static string Executable { get; } =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "swarm.exe" : "swarm");

    public TempFolder Folder { get; } = new();

    public Dictionary<string, string> Environment { get; } = [];

    public Process Start(params string[] arguments)
    {
        var start = new ProcessStartInfo(Executable, arguments)
        {
            WorkingDirectory = Folder.Path,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (
            var inherited in start
                .Environment.Keys.Where(name => name.StartsWith("SWARM_", StringComparison.Ordinal))
                .ToList()
        )
        {
            start.Environment.Remove(inherited);
        }

        start.Environment["SWARM_HOME"] = Folder.PathOf(".home");

        // No test may reach for the real download address. One with a mirror of its own sets this to 0.
        start.Environment["SWARM_OFFLINE"] = "1";
        foreach (var (name, value) in Environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    public Finished Run(params string[] arguments) => Feed("", arguments);

    public Finished Feed(string input, params string[] arguments)
    {
        using var process = Start(arguments);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"swarm {string.Join(' ', arguments)} did not end.");
        }

        return new Finished(process.ExitCode, output.Result, error.Result);
    }

    public void Dispose() => Folder.Dispose();
}
