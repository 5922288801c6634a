using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// A job object whose processes, with their descendants, Windows ends when the last handle to it closes.
/// </summary>
internal sealed class WindowsJob : IDisposable
{
    private const int ExtendedLimitInformation = 9;
    private const int KillOnJobClose = 0x2000;

    private readonly SafeWaitHandle _job = CreateJobObjectW(0, 0);

    public WindowsJob()
    {
        // JOBOBJECT_EXTENDED_LIMIT_INFORMATION, all zero but for LimitFlags, which follows two 64-bit times.
        var limits = new int[Environment.Is64BitProcess ? 36 : 28];
        limits[4] = KillOnJobClose;
        _ = SetInformationJobObject(_job, ExtendedLimitInformation, limits, limits.Length * sizeof(int));
    }

    /// <summary>It fails for a process that has already ended, which needs no job.</summary>
    public void Add(Process process) => _ = AssignProcessToJobObject(_job, process.SafeHandle);

    public void Dispose() => _job.Dispose();

    [DllImport("kernel32")]
    private static extern SafeWaitHandle CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    private static extern int SetInformationJobObject(SafeWaitHandle job, int kind, int[] information, int length);

    [DllImport("kernel32")]
    private static extern int AssignProcessToJobObject(SafeWaitHandle job, SafeProcessHandle process);
}
