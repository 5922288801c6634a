using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Classic;

/// <summary>
/// The shifts and rotations. They are part of the problems' definitions: a change here changes users' results.
/// </summary>
internal sealed class Instances
{
    private readonly ConcurrentDictionary<int, Lazy<LinearMap>> _rotations = new();

    /// <summary>
    /// Where a shift puts the minimum. It depends on the function, and a higher dimension only adds coordinates.
    /// </summary>
    public static double[] Optimum(ClassicFunction function, int dimension)
    {
        var random = new SplitMix(function.Name.Aggregate(0UL, (seed, letter) => (31 * seed) + letter));
        return [.. Enumerable.Range(0, dimension).Select(_ => 0.8 * function.Bound * ((2 * random.Uniform()) - 1))];
    }

    /// <summary>The orthogonal matrix that all functions of a dimension share.</summary>
    public LinearMap Rotation(int dimension) =>
        _rotations.GetOrAdd(dimension, size => new(() => new LinearMap(DrawOrthogonal(size), size))).Value;

    // A product of reflections in normal vectors of growing length is uniform over the orthogonal matrices (Stewart,
    // 1980).
    private static double[] DrawOrthogonal(int size)
    {
        var random = new SplitMix((ulong)size);
        double[][] mirrors = [.. Enumerable.Range(1, size).Select(length => DrawMirror(random, length))];
        var entries = new double[size * size];
        var rows = new Matrix(1, size * Lanes.Count)[0];
        for (var first = 0; first < size; first += Lanes.Count)
        {
            var lanes = Math.Min(Lanes.Count, size - first);
            rows.Values.Clear();
            for (var lane = 0; lane < lanes; lane++)
            {
                rows.Values[((first + lane) * Lanes.Count) + lane] = 1;
            }

            // The shorter mirrors meet only zeros.
            foreach (var mirror in mirrors.AsSpan(first))
            {
                Reflect(rows, mirror);
            }

            for (var k = 0; k < lanes * size; k++)
            {
                entries[(first * size) + k] = rows.Values[(k % size * Lanes.Count) + (k / size)];
            }
        }

        return entries;
    }

    /// <summary>
    /// The normal, of length √2, of the mirror that turns the last axis into a uniformly random direction.
    /// </summary>
    private static double[] DrawMirror(SplitMix random, int length)
    {
        var normal = Scaled([.. Enumerable.Range(0, length).Select(_ => random.Normal())], 1);
        normal[^1] -= 1;
        return Scaled(normal, Math.Sqrt(2));
    }

    private static double[] Scaled(double[] vector, double length)
    {
        var norm = Math.Sqrt(vector.Aggregate(0.0, (sum, value) => sum + (value * value)));
        return norm == 0 ? vector : Array.ConvertAll(vector, value => value / norm * length);
    }

    [MethodImpl(Jit.Apart)]
    private static void Reflect(Row x, double[] normal)
    {
        Lanes along = 0;
        for (var j = 0; j < normal.Length; j++)
        {
            along = MultiplyAdd(x[j], normal[j], along);
        }

        for (var j = 0; j < normal.Length; j++)
        {
            x[j] = MultiplyAdd(along, -normal[j], x[j]);
        }
    }

    /// <summary>SplitMix64. The runs' generator may be replaced by a faster one; this one stays.</summary>
    private sealed class SplitMix(ulong state)
    {
        public double Uniform()
        {
            var bits = state += 0x9E3779B97F4A7C15;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return (((bits ^ (bits >> 31)) >> 12) + 0.5) / (1L << 52);
        }

        public double Normal() => (Sqrt(-2 * LaneMath.Log(Uniform())) * LaneMath.CosTurns(Uniform()))[0];
    }
}
