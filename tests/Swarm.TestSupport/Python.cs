using System.ComponentModel;
using System.Diagnostics;
using Xunit;

namespace Swarm.TestSupport;

/// <summary>For tests that run a model in Python. They skip without it, but fail with CI=true.</summary>
internal static class Python
{
    private static readonly Lazy<string> Interpreter = new(Find);

    /// <summary>
    /// The start of a command in YAML. It names the interpreter itself and skips site packages, since a version
    /// manager's wrapper is slow to start.
    /// </summary>
    public static string Command
    {
        get
        {
            Skip.If(
                Interpreter.Value is null && Environment.GetEnvironmentVariable("CI") != "true",
                "Needs python3 on the PATH, and Unix."
            );
            return $"'{Interpreter.Value ?? "python3"}', -SE";
        }
    }

    private static string Find()
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo("python3", ["-c", "import sys; print(sys.executable)"])
                {
                    RedirectStandardOutput = true,
                }
            );
            return OperatingSystem.IsWindows() ? null : process.StandardOutput.ReadLine();
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
