namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// Tells a program that never works from one that fails now and then. After one readable reply it is never given up.
/// </summary>
internal sealed class TrackRecord
{
    /// <summary>A program that fails on half the box fails this often in a row once in a million searches.</summary>
    public const int MostFailures = 20;

    /// <summary>Fewer, since each takes the whole time-out.</summary>
    public const int MostTimeouts = 5;

    private int _failures;
    private int _timeouts;
    private volatile bool _hasWorked;

    public void Worked() => _hasWorked = true;

    /// <exception cref="InvalidOperationException">It is time to give up.</exception>
    public void Failed(string reason, bool timedOut)
    {
        var (failures, timeouts) = (
            Interlocked.Increment(ref _failures),
            Interlocked.Add(ref _timeouts, timedOut ? 1 : 0)
        );
        if (!_hasWorked && (failures >= MostFailures || timeouts >= MostTimeouts))
        {
            throw new InvalidOperationException(
                $"The program failed on all of its first {failures} points, so the search stops. The last time: "
                    + $"{reason}\n"
                    + "It must print one line for each point, with the value and then the constraints, and flush "
                    + "its output after each line (in Python, print(value, flush=True))."
            );
        }
    }
}
