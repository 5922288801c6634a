using System.Runtime.CompilerServices;
using static Swarm.Sdk.Lanes;

namespace Swarm.Problems.Kernels;

/// <summary>
/// A square matrix, laid out to multiply one point per lane. Rows go four at a time, so that a coordinate is loaded
/// once for four sums, and zeros are left out: most CEC matrices are shuffled blocks, and four fifths zero. Each sum
/// still runs in the order of its columns.
/// </summary>
internal sealed class LinearMap
{
    private const int TileRows = 4;

    private readonly Tile[] _tiles;

    /// <summary>Takes the entries row by row.</summary>
    public LinearMap(ReadOnlyMemory<double> entries, int size)
    {
        var rows = Enumerable
            .Range(0, size)
            .GroupBy(row => entries.Span.Slice(row * size, size).IndexOfAnyExcept(0.0, -0.0));
        _tiles = [.. rows.SelectMany(block => block.Chunk(TileRows)).Select(tile => Pack(entries.Span, size, tile))];
        Cost = 0.1 * _tiles.Sum(tile => tile.Columns.Length);
    }

    /// <summary>The rough time for one point, in nanoseconds.</summary>
    public double Cost { get; }

    /// <summary>Writes M·x to another row.</summary>
    [MethodImpl(Jit.Apart)]
    public void Apply(Row x, Row product)
    {
        foreach (ref readonly var tile in _tiles.AsSpan())
        {
            Lanes a = 0,
                b = 0,
                c = 0,
                d = 0;
            foreach (ref readonly var column in tile.Columns.AsSpan())
            {
                var coordinate = x[column.Index];
                a = MultiplyAdd(coordinate, column.A, a);
                b = MultiplyAdd(coordinate, column.B, b);
                c = MultiplyAdd(coordinate, column.C, c);
                d = MultiplyAdd(coordinate, column.D, d);
            }

            product[tile.A] = a;
            product[tile.B] = b;
            product[tile.C] = c;
            product[tile.D] = d;
        }
    }

    private static Tile Pack(ReadOnlySpan<double> entries, int size, int[] rows)
    {
        // A tile that is short of rows repeats its last one.
        var (a, b, c, d) = (rows[0], rows[Math.Min(1, rows.Length - 1)], rows[Math.Min(2, rows.Length - 1)], rows[^1]);
        var columns = new List<Column>(size);
        for (var j = 0; j < size; j++)
        {
            var column = new Column(
                j,
                entries[(a * size) + j],
                entries[(b * size) + j],
                entries[(c * size) + j],
                entries[(d * size) + j]
            );
            if (column is not { A: 0, B: 0, C: 0, D: 0 })
            {
                columns.Add(column);
            }
        }

        return new Tile(a, b, c, d, [.. columns]);
    }

    /// <summary>The numbers of four rows, and the columns in which any of them is not zero.</summary>
    private readonly record struct Tile(int A, int B, int C, int D, Column[] Columns);

    private readonly record struct Column(int Index, double A, double B, double C, double D);
}
