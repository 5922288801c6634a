using System.Numerics;

namespace Swarm.Algorithms.Steps;

/// <summary>A hash set of points as the problem sees them, so with integers rounded and permutations decoded.</summary>
internal sealed class DistinctPoints(RunContext run)
{
    private const int Vacant = -1;

    private readonly bool _isCoded = Enumerable
        .Range(0, run.Space.Dimension)
        .Any(variable => run.Space.KindOf(variable) != VariableKind.Real);
    private readonly Matrix _points = new(0, run.Space.Dimension);
    private (ulong Hash, int Point)[] _slots = [];
    private int _count;

    /// <summary>Forgets all points, and makes room for some.</summary>
    public void Clear(int room)
    {
        _points.Resize(room);
        if (_slots.Length < 4 * room)
        {
            _slots = new (ulong, int)[BitOperations.RoundUpToPowerOf2(4 * (uint)room)];
        }

        _slots.AsSpan().Fill((0, Vacant));
        _count = 0;
    }

    /// <summary>Adds a point, unless it is there. Returns whether it was new.</summary>
    public bool Add(Row point)
    {
        var values = _points[_count].Values;
        if (_isCoded)
        {
            run.Decode(point, values);
        }
        else
        {
            _points[_count].CopyFrom(point);
        }

        var (hash, mask) = (Hash(values), _slots.Length - 1);
        var slot = (int)(hash >> 33) & mask;
        for (; _slots[slot].Point != Vacant; slot = (slot + 1) & mask)
        {
            if (_slots[slot].Hash == hash && values.SequenceEqual(_points[_slots[slot].Point].Values))
            {
                return false;
            }
        }

        _slots[slot] = (hash, _count++);
        return true;
    }

    private static ulong Hash(ReadOnlySpan<double> values)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        var hash = 0UL;
        foreach (var value in values)
        {
            // Adding 0 turns −0 into 0, which it equals.
            hash = BitOperations.RotateLeft(hash, 13) + BitConverter.DoubleToUInt64Bits(value + 0.0);
        }

        return (hash ^ (hash >> 32)) * GoldenRatio;
    }
}
