using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Swarm.Problems.Custom.Programs;

/// <summary>What a program is doing about its input.</summary>
internal enum Attention
{
    /// <summary>It computes or sleeps.</summary>
    Busy,

    /// <summary>It may be waiting for input, in an event loop, on a side thread or through a relay.</summary>
    Unclear,

    /// <summary>The main thread of the process that prints the replies is blocked in reading its input.</summary>
    Waiting,
}

/// <summary>
/// Sees whether a program waits for its next point, from the system call that Linux shows for each of its threads and
/// descendants in /proc/PID/task/TID/syscall (see proc(5)).
/// </summary>
internal sealed class InputWatch : IDisposable
{
    private const int MostProcesses = 256;

    // read and readv; then poll, select and epoll in their variants.
    private static readonly (string[] Reads, string[] Polls) Calls =
        RuntimeInformation.ProcessArchitecture == Architecture.X64
            ? (["0", "19"], ["7", "23", "232", "270", "271", "281", "441"])
            : (["63", "65"], ["22", "72", "73", "441"]);

    private readonly string _root;
    private readonly string _input;
    private readonly string? _output;

    /// <summary>The file of the thread last seen waiting, and how it began then.</summary>
    private (SafeFileHandle File, byte[] Call)? _reader;

    private InputWatch(Process process, string input) =>
        (_root, _input, _output) = (
            process.Id.ToString(CultureInfo.InvariantCulture),
            input,
            Pipes.NameOf(process.StandardOutput.BaseStream)
        );

    /// <summary>Null where the system does not tell.</summary>
    public static InputWatch? Of(Process process)
    {
        var isKnown =
            OperatingSystem.IsLinux()
            && RuntimeInformation.ProcessArchitecture is Architecture.X64 or Architecture.Arm64;
        try
        {
            return
                isKnown
                && File.Exists("/proc/self/syscall")
                && Pipes.NameOf(process.StandardInput.BaseStream) is { } input
                ? new InputWatch(process, input)
                : null;
        }
        catch (ObjectDisposedException)
        {
            // It has ended already.
            return null;
        }
    }

    /// <summary>Whether the thread last seen waiting does so again. This takes one system call.</summary>
    public bool IsWaitingAgain()
    {
        Span<byte> start = stackalloc byte[32];
        try
        {
            return _reader is var (file, call) && start[..RandomAccess.Read(file, start, 0)].StartsWith(call);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>Looks at all its threads and descendants.</summary>
    public Attention Survey()
    {
        var (attention, processes) = (Attention.Busy, new List<string> { _root });
        for (var k = 0; k < Math.Min(processes.Count, MostProcesses) && attention != Attention.Waiting; k++)
        {
            try
            {
                foreach (var thread in Directory.GetDirectories($"/proc/{processes[k]}/task"))
                {
                    attention = (Attention)Math.Max((int)attention, (int)Look(processes[k], thread));
                    processes.AddRange(
                        File.ReadAllText($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    );
                }
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // It has just ended, or is not ours to look at.
                attention = attention == Attention.Busy ? Attention.Unclear : attention;
            }
        }

        return attention;
    }

    public void Dispose() => _reader?.File.Dispose();

    private Attention Look(string process, string thread)
    {
        // The call's number, then its arguments in hexadecimal; or "running".
        if (File.ReadAllText($"{thread}/syscall").Split(' ') is not [var call, var first, ..])
        {
            return Attention.Busy;
        }

        if (!Calls.Reads.Contains(call))
        {
            // A select on no files is a sleep.
            return Calls.Polls.Contains(call) && first != "0x0" ? Attention.Unclear : Attention.Busy;
        }

        if (Pipes.NameOf(process, (int)Convert.ToInt64(first, 16)) != _input)
        {
            return Attention.Busy;
        }

        if (Path.GetFileName(thread) != process || Pipes.NameOf(process, 1) != _output)
        {
            return Attention.Unclear;
        }

        Dispose();
        _reader = null;
        _reader = (File.OpenHandle($"{thread}/syscall"), Encoding.ASCII.GetBytes($"{call} {first} "));
        return Attention.Waiting;
    }
}
