using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Swarm.Sdk;

/// <summary>
/// A view of one vector: number by number through <see cref="Values"/>, or <see cref="Lanes"/> at a time through the
/// indexer. The last block may reach into padding, whose content means nothing, so sum over <see cref="Values"/>.
/// </summary>
public readonly ref struct Row
{
    // One element per block. The JIT hoists a span's range checks out of a loop, which it does for no hand-written
    // check.
    private readonly Span<Vector<double>> _blocks;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Row(ref double first, int length)
    {
        _blocks = MemoryMarshal.CreateSpan(
            ref Unsafe.As<double, Vector<double>>(ref first),
            (int)(((uint)length + (uint)Lanes.Count - 1) / (uint)Lanes.Count)
        );
        Length = length;
    }

    /// <summary>The number of values.</summary>
    public int Length { get; }

    /// <summary>The number of blocks of <see cref="Lanes"/> that cover the values.</summary>
    public int Blocks
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _blocks.Length;
    }

    /// <summary>The values, without padding.</summary>
    public Span<double> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref First, Length);
    }

    private ref double First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<Vector<double>, double>(ref MemoryMarshal.GetReference(_blocks));
    }

    /// <summary>One block of values.</summary>
    public Lanes this[int block]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Lanes.Load(ref At(block));
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => Lanes.Store(value, ref At(block));
    }

    /// <summary>A view of some consecutive blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Row SliceBlocks(int first, int count)
    {
        if ((ulong)(uint)first + (uint)count > (ulong)Blocks)
        {
            ThrowOutside();
        }

        return new Row(ref Unsafe.Add(ref First, first * Lanes.Count), count * Lanes.Count);
    }

    /// <summary>Overwrites this row with another of the same length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(Row source)
    {
        for (var b = 0; b < Blocks; b++)
        {
            this[b] = source[b];
        }
    }

    // Where a block is wider than the span's element, the difference is added.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double At(int block) =>
        ref Unsafe.Add(
            ref Unsafe.As<Vector<double>, double>(ref _blocks[block]),
            (nint)(uint)block * (Lanes.Count - Vector<double>.Count)
        );

    [DoesNotReturn]
    internal static void ThrowOutside() =>
        throw new InvalidOperationException("An index lies outside its row or matrix.");
}
