using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>
/// The random numbers of one run. A component must draw from no other source, or its runs cannot be repeated.
/// A seed gives the same numbers on every machine.
/// </summary>
public sealed class RandomSource
{
    private readonly Xoshiro _generator;
    private RandomBuffer _uniforms;
    private RandomBuffer _normals;
    private RandomBuffer _cauchys;

    /// <summary>Starts the sequence of a seed.</summary>
    public RandomSource(ulong seed)
    {
        _generator = new Xoshiro(seed);
        _uniforms = new RandomBuffer(_generator.Fill);
        _normals = new RandomBuffer(FillNormals);
        _cauchys = new RandomBuffer(FillCauchys);
    }

    /// <summary>A uniform number strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform() => _uniforms.Take(1);

    /// <summary>A uniform number between two ends.</summary>
    public double Uniform(double low, double high) => low + (Uniform() * (high - low));

    /// <summary>A uniform whole number from 0 to <paramref name="count"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Index(int count) => double.ConvertToIntegerNative<int>(Uniform() * count);

    /// <summary>A normal number with mean 0 and deviation 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Normal() => _normals.Take(1);

    /// <summary>A Cauchy number with location 0 and scale 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cauchy() => _cauchys.Take(1);

    /// <summary>
    /// A row of uniform numbers. It is a view, which stays intact during the next seven draws of up to its length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row Uniforms(int count) => count == 0 ? default : new(ref _uniforms.Take(count), count);

    /// <summary>
    /// A row of standard normal numbers. It is a view, which stays intact during the next seven draws of up to its
    /// length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row Normals(int count) => count == 0 ? default : new(ref _normals.Take(count), count);

    /// <summary>Puts the items in a uniformly random order.</summary>
    public void Shuffle<T>(Span<T> items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var k = Index(i + 1);
            (items[i], items[k]) = (items[k], items[i]);
        }
    }

    /// <summary>Fixes the next draws, for tests against hand-worked cases.</summary>
    internal void Script(ReadOnlySpan<double> uniforms, ReadOnlySpan<double> normals, ReadOnlySpan<double> cauchys)
    {
        _uniforms.Script(uniforms);
        _normals.Script(normals);
        _cauchys.Script(cauchys);
    }

    // Box and Muller's transform: the first half gives the radii, the second the angles.
    private void FillNormals(Row row)
    {
        _generator.Fill(row);
        var half = row.Blocks / 2;
        for (var b = 0; b < half; b++)
        {
            row[b] = Lanes.Sqrt(-2 * LaneMath.LogOfNormal(row[b], 0));
        }

        for (var b = 0; b < half; b++)
        {
            var (radius, angle) = (row[b], row[half + b]);
            row[b] = radius * LaneMath.CosTurns(angle);
            row[half + b] = radius * LaneMath.SinTurns(angle);
        }
    }

    private void FillCauchys(Row row)
    {
        _generator.Fill(row);
        for (var b = 0; b < row.Blocks; b++)
        {
            var angle = 0.5 * (row[b] - 0.5);
            row[b] = LaneMath.SinTurns(angle) / LaneMath.CosTurns(angle);
        }
    }
}
