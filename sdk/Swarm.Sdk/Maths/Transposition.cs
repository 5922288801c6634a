using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Swarm.Sdk;

/// <summary>
/// Turns rows into lanes. Shuffles differ by instruction set, so this is the one kernel written per width.
/// </summary>
internal static class Transposition
{
    public static void ToLanes(Matrix source, int first, Row destination)
    {
        var target = destination.Values;
        var done = 0;
        if (first + Lanes.Count <= source.Rows)
        {
            ref var from = ref source.Start(first);
            ref var to = ref MemoryMarshal.GetReference(target);
            if (Vector512.IsHardwareAccelerated)
            {
                for (; done < source.Columns; done += 8)
                {
                    EightByEight(
                        ref Unsafe.Add(ref from, done),
                        (nuint)source.Stride,
                        ref Unsafe.Add(ref to, done * 8),
                        source.Columns - done
                    );
                }

                return;
            }

            if (Avx.IsSupported && Lanes.Count == 4)
            {
                for (; done + 2 <= source.Columns; done += 2)
                {
                    FourByTwo(ref Unsafe.Add(ref from, done), (nuint)source.Stride, ref Unsafe.Add(ref to, done * 4));
                }

                if (done == source.Columns)
                {
                    return;
                }
            }
        }

        if (first == source.Rows - 1)
        {
            var only = source[first].Values;
            for (var j = 0; j < only.Length; j++)
            {
                destination[j] = only[j];
            }

            return;
        }

        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            var row = source[Math.Min(first + lane, source.Rows - 1)].Values;
            for (var j = done; j < row.Length; j++)
            {
                target[(j * Lanes.Count) + lane] = row[j];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EightByEight(ref double from, nuint stride, ref double to, int columns)
    {
        var (a0, a1) = Interleave(Vector512.LoadUnsafe(ref from), Vector512.LoadUnsafe(ref from, stride));
        var (a2, a3) = Interleave(
            Vector512.LoadUnsafe(ref from, 2 * stride),
            Vector512.LoadUnsafe(ref from, 3 * stride)
        );
        var (a4, a5) = Interleave(
            Vector512.LoadUnsafe(ref from, 4 * stride),
            Vector512.LoadUnsafe(ref from, 5 * stride)
        );
        var (a6, a7) = Interleave(
            Vector512.LoadUnsafe(ref from, 6 * stride),
            Vector512.LoadUnsafe(ref from, 7 * stride)
        );
        var (b0, b2) = DealPairs(a0, a2);
        var (b1, b3) = DealPairs(a1, a3);
        var (b4, b6) = DealPairs(a4, a6);
        var (b5, b7) = DealPairs(a5, a7);
        Store(DealPairs(b0, b4), ref to, 0, columns);
        Store(DealPairs(b1, b5), ref to, 1, columns);
        Store(DealPairs(b2, b6), ref to, 2, columns);
        Store(DealPairs(b3, b7), ref to, 3, columns);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector512<double> Even, Vector512<double> Odd) Interleave(
        Vector512<double> a,
        Vector512<double> b
    ) => (Avx512F.UnpackLow(a, b), Avx512F.UnpackHigh(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector512<double> Even, Vector512<double> Odd) DealPairs(
        Vector512<double> a,
        Vector512<double> b
    ) => (Avx512F.Shuffle4x128(a, b, 0x88), Avx512F.Shuffle4x128(a, b, 0xDD));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(
        (Vector512<double> Even, Vector512<double> Odd) pair,
        ref double to,
        int column,
        int columns
    )
    {
        if (column < columns)
        {
            pair.Even.StoreUnsafe(ref to, (nuint)column * 8);
        }

        if (column + 4 < columns)
        {
            pair.Odd.StoreUnsafe(ref to, (nuint)(column + 4) * 8);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FourByTwo(ref double from, nuint stride, ref double to)
    {
        // Loading half registers moves them across for nothing, where a shuffle between halves is slow.
        var even = Vector256.Create(Vector128.LoadUnsafe(ref from), Vector128.LoadUnsafe(ref from, 2 * stride));
        var odd = Vector256.Create(Vector128.LoadUnsafe(ref from, stride), Vector128.LoadUnsafe(ref from, 3 * stride));
        Avx.UnpackLow(even, odd).StoreUnsafe(ref to);
        Avx.UnpackHigh(even, odd).StoreUnsafe(ref to, 4);
    }
}
