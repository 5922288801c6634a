using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Swarm.Sdk;

/// <summary>
/// Rows of equal length in one flat block of memory, each aligned and padded for <see cref="Lanes"/>.
/// </summary>
public sealed class Matrix
{
    private const int WidestBlock = 8;

    private double[] _data = [];
    private int _origin;
    private int _capacity;

    /// <summary>Makes a matrix of zeros.</summary>
    public Matrix(int rows, int columns)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        Columns = columns;
        Stride = Math.Max(1, (columns + WidestBlock - 1) / WidestBlock) * WidestBlock;
        Resize(rows);
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; private set; }

    /// <summary>The length of each row.</summary>
    public int Columns { get; }

    internal int Stride { get; }

    /// <summary>A view of one row.</summary>
    public Row this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ref Start(row), Columns);
    }

    /// <summary>
    /// Changes the number of rows, keeping the first ones. Memory is kept, so a row that returns has its old content.
    /// </summary>
    public void Resize(int rows)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        if (rows > _capacity)
        {
            // Pinned, so that rows stay on cache lines: a block that straddles two costs twice the time.
            var capacity = Math.Max(rows, _capacity + (_capacity / 2));
            var data = GC.AllocateArray<double>(checked((capacity * Stride) + WidestBlock), pinned: true);
            var origin = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(data, 0) & 63) / sizeof(double);
            Array.Copy(_data, _origin, data, origin, _capacity * Stride);
            (_data, _origin, _capacity) = (data, origin, capacity);
        }

        Rows = rows;
    }

    /// <summary>
    /// Puts one row in each lane: block j of the destination receives column j of the <see cref="Lanes.Count"/> rows
    /// from <paramref name="first"/> on. Lanes past the last row repeat it.
    /// </summary>
    public void Transpose(int first, Row destination)
    {
        if ((uint)first >= (uint)Rows || destination.Length < Columns * Lanes.Count)
        {
            Row.ThrowOutside();
        }

        Transposition.ToLanes(this, first, destination);
    }

    internal (double[] Array, int Index) Locate(int row) => (_data, _origin + (row * Stride));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref double Start(int row)
    {
        if ((uint)row >= (uint)Rows)
        {
            Row.ThrowOutside();
        }

        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_data), (nint)(uint)(_origin + (row * Stride)));
    }
}
