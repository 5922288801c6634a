using System.Collections.Concurrent;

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

    private readonly ConcurrentDictionary<string, string> _doubts = [];
    private int _failures;
    private int _timeouts;
    private volatile bool _hasWorked;

    /// <summary>Reasons to doubt its results, a sentence each.</summary>
    public IEnumerable<string> Doubts =>
        _doubts.OrderBy(doubt => doubt.Key, StringComparer.Ordinal).Select(doubt => doubt.Value);

    /// <summary>Notes a reason, unless there is one on that subject.</summary>
    public void Doubt(string subject, string reason) => _doubts.TryAdd(subject, reason);

    public void Worked() => _hasWorked = true;

    /// <exception cref="InvalidOperationException">It is time to give up.</exception>
    public void Failed(string reason, bool timedOut, string advice)
    {
        var (failures, timeouts) = (
            Interlocked.Increment(ref _failures),
            Interlocked.Add(ref _timeouts, timedOut ? 1 : 0)
        );
        if (!_hasWorked && (failures >= MostFailures || timeouts >= MostTimeouts))
        {
            throw new InvalidOperationException(
                $"The program failed on all of its first {failures} points, so the search stops. The last time: "
                    + $"{reason}\n{advice}".TrimEnd()
            );
        }
    }
}
