using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// A program's latest results, so that an answer can be explained without another call. It does not outlive the
/// process, so it lacks the points that a journal replays.
/// </summary>
internal sealed class ResultMemory(int results)
{
    private const int MostNumbers = 2_000_000;

    /// <summary>With fewer, nothing can be said of a result's usual size.</summary>
    private const int FewCalls = 20;

    private readonly Dictionary<UInt128, double[]> _known = [];
    private readonly Queue<UInt128> _order = [];
    private readonly double[] _largest = new double[results];

    public void Remember(ReadOnlySpan<double> x, ReadOnlySpan<double> values)
    {
        var key = KeyOf(x);
        lock (_known)
        {
            for (var k = 0; k < values.Length; k++)
            {
                _largest[k] = Math.MaxMagnitude(_largest[k], double.IsFinite(values[k]) ? Math.Abs(values[k]) : 0);
            }

            _known[key] = values.ToArray();
            _order.Enqueue(key);
            if (_order.Count > MostNumbers / (results + 16))
            {
                _known.Remove(_order.Dequeue());
            }
        }
    }

    /// <summary>Fills in a point's results, or NaN, and says which.</summary>
    public bool Recall(ReadOnlySpan<double> x, Span<double> values)
    {
        values.Fill(double.NaN);
        lock (_known)
        {
            var known = _known.GetValueOrDefault(KeyOf(x));
            known?.CopyTo(values);
            return known is not null;
        }
    }

    /// <summary>The largest size that a result has had; null after too few calls.</summary>
    public double? Largest(int result)
    {
        lock (_known)
        {
            return _order.Count < FewCalls ? null : _largest[result];
        }
    }

    private static UInt128 KeyOf(ReadOnlySpan<double> x) =>
        MemoryMarshal.Read<UInt128>(SHA256.HashData(MemoryMarshal.AsBytes(x)));
}
