using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// Starts programs so that none outlives this process, even if it is killed. On Unix a watchdog is told who is alive,
/// and kills them when its pipe from this process closes. On Windows a job object does the same.
/// </summary>
/// <param name="find">Finds a system tool by its name; by default on the PATH.</param>
internal sealed class Reaper(Func<string, string?>? find = null) : IDisposable
{
    private const int SignalKill = 9;

    // All that it ever reads is process numbers.
    private const string WatchdogScript =
        "trap '' INT TERM HUP; alive=; while read -r line; do alive=$line; done; [ -z \"$alive\" ] || kill -s KILL "
        + "-- $alive";

    // With a block before its list, exec uses no shell.
    private const string PerlScript =
        "setpgrp(0, 0); exec { $ARGV[0] } @ARGV; print STDERR qq($ARGV[0]: $!\\n); exit 127";
    private const string SystemPerl = "/usr/bin/perl";

    // With a process group of its own, a program can be killed with all its descendants, and a terminal's Ctrl-C
    // reaches only us.
    private readonly Lazy<string[]> _grouper = new(() => FindGrouper(find ?? (name => ProgramFinder.Find(name, "/"))));
    private readonly Dictionary<Process, int> _alive = [];
    private readonly Lock _changing = new();
    private Process? _watchdog;
    private WindowsJob? _job;

    public Process Start(string program, IEnumerable<string> arguments, string folder)
    {
        lock (_changing)
        {
            _watchdog ??= File.Exists("/bin/sh") ? Launch("/bin/sh", ["-c", WatchdogScript], "/") : null;
            var process = Launch(program, arguments, folder);
            if (OperatingSystem.IsWindows())
            {
                (_job ??= new WindowsJob()).Add(process);
            }

            _alive[process] = process.Id;
            TellWatchdog();

            // What it leaves behind could hold its output open, and a crash would then look like a hang.
            process.Exited += (_, _) => ThreadPool.QueueUserWorkItem(_ => Forget(process));
            process.EnableRaisingEvents = true;
            return process;
        }
    }

    public void Kill(Process process)
    {
        try
        {
            if (!process.HasExited)
            {
                process.Kill(entireProcessTree: true);
                process.WaitForExit(5000);
            }
        }
        catch (Exception error) when (error is Win32Exception or AggregateException)
        {
            // It runs as another user, or has just ended by itself.
        }

        Forget(process);
    }

    public void Dispose()
    {
        lock (_changing)
        {
            _watchdog?.StandardInput.BaseStream.Dispose();
            _watchdog?.WaitForExit(1000);
            _watchdog?.Dispose();
            _watchdog = null;
            _job?.Dispose();
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);

    /// <summary>
    /// A command that starts a group and then becomes the program after it, or nothing. .NET starts groups on Windows
    /// only, and a parent cannot move a child that already runs its program. macOS has no setsid, but has Perl.
    /// </summary>
    private static string[] FindGrouper(Func<string, string?> find) =>
        OperatingSystem.IsWindows() ? []
        : find("setsid") is { } setsid ? [setsid]
        : (File.Exists(SystemPerl) ? SystemPerl : find("perl")) is { } perl ? [perl, "-e", PerlScript, "--"]
        : [];

    private Process Launch(string program, IEnumerable<string> arguments, string folder) =>
        Launch([.. _grouper.Value, program, .. arguments], folder);

    private static Process Launch(string[] command, string folder) =>
        Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                WorkingDirectory = folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                CreateNoWindow = true,
            }
        )!;

    private void Forget(Process process)
    {
        lock (_changing)
        {
            if (_alive.Remove(process, out var id))
            {
                _ = _grouper.Value is [] ? 0 : Signal(-id, SignalKill);
                TellWatchdog();
            }
        }
    }

    private void TellWatchdog()
    {
        try
        {
            // A negative number is a group. The process itself is named too, since it may not have made its group yet.
            _watchdog?.StandardInput.WriteLine(
                string.Join(' ', _alive.Values.Select(id => _grouper.Value is [] ? $"{id}" : $"{id} -{id}"))
            );
        }
        catch (IOException)
        {
            // Somebody has killed it. The next start makes another.
            _watchdog?.Dispose();
            _watchdog = null;
        }
    }
}
