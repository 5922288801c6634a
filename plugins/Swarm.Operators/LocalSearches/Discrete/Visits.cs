using System.Numerics;

namespace Swarm.Operators.LocalSearches.Discrete;

/// <summary>
/// A memory of fixed size for the fitness of points, by a hash of their bits. A newcomer may displace an older point.
/// </summary>
internal sealed class Visits
{
    private const int Bits = 14;

    private readonly (ulong Hash, Fitness Fitness)[] _slots = new (ulong, Fitness)[1 << Bits];

    public void Add(Points points, int index)
    {
        var hash = Hash(points[index]);
        _slots[hash >> (64 - Bits)] = (hash, points.Fitness(index));
    }

    /// <summary>The fitness with which a point was added; null if it is not remembered.</summary>
    public Fitness? Find(Row point)
    {
        var hash = Hash(point);
        var slot = _slots[hash >> (64 - Bits)];
        return slot.Hash == hash ? slot.Fitness : null;
    }

    private static ulong Hash(Row point)
    {
        var hash = 1UL;
        foreach (var x in point.Values)
        {
            hash = (BitOperations.RotateLeft(hash, 29) ^ BitConverter.DoubleToUInt64Bits(x)) * 0x9E3779B97F4A7C15;
            hash ^= hash >> 32;
        }

        return hash | 1;
    }
}
