namespace Swarm.Problems.Kernels;

/// <summary>
/// A square matrix, cut into <see cref="Tile"/>s that leave out its zeros: most CEC matrices are shuffled blocks, and
/// four fifths zero. Each sum still runs in the order of its columns.
/// </summary>
internal sealed class LinearMap
{
    private readonly Tile[] _tiles;

    /// <summary>Takes the entries row by row.</summary>
    public LinearMap(ReadOnlyMemory<double> entries, int size)
    {
        var blocks = Enumerable
            .Range(0, size)
            .GroupBy(row => entries.Span.Slice(row * size, size).IndexOfAnyExcept(0.0, -0.0));
        _tiles = [.. blocks.SelectMany(block => EvenParts([.. block])).Select(rows => Tile.Of(entries, size, rows))];
        Cost = 0.025 * _tiles.Sum(tile => (double)tile.Size);
    }

    /// <summary>The rough time for one point, in nanoseconds.</summary>
    public double Cost { get; }

    /// <summary>Writes M·x to another row, for one point per lane.</summary>
    public void Apply(Row x, Row product)
    {
        foreach (var tile in _tiles)
        {
            tile.Apply(x, product);
        }
    }

    /// <summary>Writes M·x for a lone point, with the same bits.</summary>
    public void Apply(ReadOnlySpan<double> x, Span<double> product)
    {
        foreach (var tile in _tiles)
        {
            tile.Apply(x, product);
        }
    }

    // Nine rows go as five and four, since a last tile of one would wait on its single sum.
    private static int[][] EvenParts(int[] rows)
    {
        var parts = (rows.Length + Tile.MostRows - 1) / Tile.MostRows;
        return [.. rows.Chunk((rows.Length + parts - 1) / parts)];
    }
}
