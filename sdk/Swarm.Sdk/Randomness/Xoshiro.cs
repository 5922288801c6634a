using System.Runtime.CompilerServices;
using static Swarm.Sdk.Lanes;

namespace Swarm.Sdk;

/// <summary>
/// Sixteen xoshiro256+ generators (Blackman, Vigna, 2021) that take turns. Their number is fixed, so the sequence is
/// the same at every vector width.
/// </summary>
internal sealed class Xoshiro
{
    public const int Streams = 16;

    private readonly Matrix _state = new(4, Streams);

    public Xoshiro(ulong seed)
    {
        for (var stream = 0; stream < Streams; stream++)
        {
            for (var word = 0; word < 4; word++)
            {
                _state[word].Values[stream] = BitConverter.UInt64BitsToDouble(SplitMix(ref seed));
            }
        }
    }

    /// <summary>
    /// Fills a row, whose length is a multiple of <see cref="Streams"/>, with numbers in the open interval (0, 1).
    /// </summary>
    public void Fill(Row uniforms)
    {
        Row w0 = _state[0],
            w1 = _state[1],
            w2 = _state[2],
            w3 = _state[3];
        var step = w0.Blocks;
        var blocks = uniforms.Blocks;

        // Two blocks at a time, so that one's instructions hide the other's latency.
        for (var k = 0; k < step; k += 2)
        {
            Lanes a0 = w0[k],
                a1 = w1[k],
                a2 = w2[k],
                a3 = w3[k];
            Lanes b0 = w0[k + 1],
                b1 = w1[k + 1],
                b2 = w2[k + 1],
                b3 = w3[k + 1];
            for (var b = k; b < blocks; b += step)
            {
                uniforms[b] = Advance(ref a0, ref a1, ref a2, ref a3);
                uniforms[b + 1] = Advance(ref b0, ref b1, ref b2, ref b3);
            }

            (w0[k], w1[k], w2[k], w3[k]) = (a0, a1, a2, a3);
            (w0[k + 1], w1[k + 1], w2[k + 1], w3[k + 1]) = (b0, b1, b2, b3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Advance(ref Lanes s0, ref Lanes s1, ref Lanes s2, ref Lanes s3)
    {
        var bits = AddBits(s0, s3);
        var shifted = ShiftBitsLeft(s1, 17);
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = ShiftBitsLeft(s3, 45) | ShiftBitsRight(s3, 19);

        // The top 52 bits make a number in [1, 2). Taking away 1 − 2^−53 centres it in its cell, so 0 never comes.
        return (ShiftBitsRight(bits, 12) | 1.0) - 0.9999999999999999;
    }

    private static ulong SplitMix(ref ulong state)
    {
        var z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
