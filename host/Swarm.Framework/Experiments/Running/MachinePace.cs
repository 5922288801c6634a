using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Swarm.Experiments.Running;

/// <summary>
/// Turns nominal costs into this machine's time, for an estimate before any run has ended. Machines differ fivefold.
/// </summary>
internal static class MachinePace
{
    private const int Cosines = 200_000;

    // Fitted to the durations of the built-in studies.
    private const double NominalNanosecondsPerCosine = 0.2;

    public static double Scale { get; } =
        Enumerable.Range(0, 5).Min(_ => TimeCosines()) / Cosines / NominalNanosecondsPerCosine;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double TimeCosines()
    {
        var row = new Matrix(1, 1000)[0];
        var started = Stopwatch.GetTimestamp();
        for (var pass = 0; pass < Cosines / row.Length; pass++)
        {
            for (var b = 0; b < row.Blocks; b++)
            {
                row[b] = LaneMath.CosTurns(row[b] + 0.1);
            }
        }

        return Stopwatch.GetElapsedTime(started).TotalNanoseconds;
    }
}
