using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace Swarm.Problems.Custom.Programs;

/// <summary>What Linux tells of the pipes to a program.</summary>
internal static class Pipes
{
    private const short Readable = 1;
    private const int Interrupted = 4;

    /// <summary>What /proc calls a pipe, the same at both its ends; null if it does not tell.</summary>
    public static string? NameOf(Stream pipe) =>
        pipe is PipeStream stream ? NameOf("self", (int)stream.SafePipeHandle.DangerousGetHandle()) : null;

    /// <summary>What a process has open under some number.</summary>
    public static string? NameOf(string process, int descriptor) =>
        new FileInfo($"/proc/{process}/fd/{descriptor}").LinkTarget;

    /// <summary>
    /// Whether a read would return at once, as it also does at the end. Other systems always say yes.
    /// </summary>
    public static bool HasInput(Stream pipe, bool wait)
    {
        if (!OperatingSystem.IsLinux() || pipe is not PipeStream stream)
        {
            return true;
        }

        try
        {
            var request = new PollRequest((int)stream.SafePipeHandle.DangerousGetHandle(), Readable, 0);
            int ready;
            do
            {
                ready = Poll(ref request, 1, wait ? -1 : 0);
            } while (ready < 0 && Marshal.GetLastPInvokeError() == Interrupted);
            return ready != 0;
        }
        catch (ObjectDisposedException)
        {
            return true;
        }
    }

    [DllImport("libc", EntryPoint = "poll", SetLastError = true)]
    private static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Wanted, short Found);
}
