using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Kernels;

/// <summary>
/// A few rows of a <see cref="LinearMap"/>, at the columns in which any of them is not zero. A coordinate is loaded
/// once for all their sums.
/// </summary>
internal abstract class Tile
{
    public const int MostRows = 8;

    private readonly int[] _rows;
    private readonly int[] _columns;

    // Column after column, each padded to MostRows.
    private readonly Matrix _entries;

    private Tile(ReadOnlyMemory<double> matrix, int size, int[] rows)
    {
        double Entry(int row, int column) => matrix.Span[(row * size) + column];
        _rows = rows;
        _columns = [.. Enumerable.Range(0, size).Where(column => Array.Exists(rows, row => Entry(row, column) != 0))];
        _entries = new Matrix(1, _columns.Length * MostRows);
        for (var k = 0; k < _columns.Length; k++)
        {
            for (var r = 0; r < rows.Length; r++)
            {
                _entries[0].Values[(k * MostRows) + r] = Entry(rows[r], _columns[k]);
            }
        }
    }

    public int Size => _rows.Length * _columns.Length;

    public static Tile Of(ReadOnlyMemory<double> matrix, int size, int[] rows) =>
        rows.Length switch
        {
            1 => new Unrolled<double>(matrix, size, rows),
            2 => new Unrolled<InlineArray2<double>>(matrix, size, rows),
            3 => new Unrolled<InlineArray3<double>>(matrix, size, rows),
            4 => new Unrolled<InlineArray4<double>>(matrix, size, rows),
            5 => new Unrolled<InlineArray5<double>>(matrix, size, rows),
            6 => new Unrolled<InlineArray6<double>>(matrix, size, rows),
            7 => new Unrolled<InlineArray7<double>>(matrix, size, rows),
            _ => new Unrolled<InlineArray8<double>>(matrix, size, rows),
        };

    /// <summary>Writes its rows of M·x, with one point in each lane.</summary>
    public abstract void Apply(Row x, Row product);

    /// <summary>Writes its rows of M·x for a lone point, with one row in each lane.</summary>
    public abstract void Apply(ReadOnlySpan<double> x, Span<double> product);

    /// <summary>The size of the type is the number of rows, so the JIT keeps that many sums in registers.</summary>
    private sealed class Unrolled<TColumn>(ReadOnlyMemory<double> matrix, int size, int[] rows)
        : Tile(matrix, size, rows)
        where TColumn : struct
    {
        [MethodImpl(Jit.Apart)]
        public override void Apply(Row x, Row product)
        {
            Lanes s0 = 0,
                s1 = 0,
                s2 = 0,
                s3 = 0,
                s4 = 0,
                s5 = 0,
                s6 = 0,
                s7 = 0;
            ref var entries = ref MemoryMarshal.GetReference(_entries[0].Values);
            foreach (var column in _columns)
            {
                var coordinate = x[column];
                Add(0, coordinate, ref entries, ref s0);
                Add(1, coordinate, ref entries, ref s1);
                Add(2, coordinate, ref entries, ref s2);
                Add(3, coordinate, ref entries, ref s3);
                Add(4, coordinate, ref entries, ref s4);
                Add(5, coordinate, ref entries, ref s5);
                Add(6, coordinate, ref entries, ref s6);
                Add(7, coordinate, ref entries, ref s7);
                entries = ref Unsafe.Add(ref entries, MostRows);
            }

            var places = _rows;
            Store(0, s0, places, product);
            Store(1, s1, places, product);
            Store(2, s2, places, product);
            Store(3, s3, places, product);
            Store(4, s4, places, product);
            Store(5, s5, places, product);
            Store(6, s6, places, product);
            Store(7, s7, places, product);
        }

        [MethodImpl(Jit.Apart)]
        public override void Apply(ReadOnlySpan<double> x, Span<double> product)
        {
            Vector<double> s0 = default,
                s1 = default,
                s2 = default,
                s3 = default;
            ref var entries = ref MemoryMarshal.GetReference(_entries[0].Values);
            foreach (var column in _columns)
            {
                var coordinate = Vector.Create(x[column]);
                AddBlock(0, coordinate, ref entries, ref s0);
                AddBlock(1, coordinate, ref entries, ref s1);
                AddBlock(2, coordinate, ref entries, ref s2);
                AddBlock(3, coordinate, ref entries, ref s3);
                entries = ref Unsafe.Add(ref entries, MostRows);
            }

            var sums = MemoryMarshal.Cast<Vector<double>, double>([s0, s1, s2, s3]);
            var places = _rows;
            for (var r = 0; r < places.Length; r++)
            {
                product[places[r]] = sums[r];
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void AddBlock(int block, Vector<double> coordinate, ref double entries, ref Vector<double> sum)
        {
            if (block * Vector<byte>.Count < Unsafe.SizeOf<TColumn>())
            {
                var column = Vector.LoadUnsafe(ref entries, (nuint)(block * Vector<double>.Count));
                sum = Vector.FusedMultiplyAdd(coordinate, column, sum);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Add(int row, Lanes coordinate, ref double entries, ref Lanes sum)
        {
            if (row * sizeof(double) < Unsafe.SizeOf<TColumn>())
            {
                sum = MultiplyAdd(coordinate, Unsafe.Add(ref entries, row), sum);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Store(int row, Lanes sum, int[] places, Row product)
        {
            if (row * sizeof(double) < Unsafe.SizeOf<TColumn>())
            {
                product[places[row]] = sum;
            }
        }
    }
}
