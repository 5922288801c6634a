namespace Swarm.Operators.Algebra;

/// <summary>Gaussian elimination with partial pivoting, for systems of changing size in the same memory.</summary>
internal sealed class LuFactors(int capacity)
{
    private readonly Matrix _rows = new(capacity, capacity);
    private readonly int[] _pivots = new int[capacity];
    private int _size;

    /// <summary>A row of the matrix, to be filled before <see cref="Factorise"/>.</summary>
    public Span<double> this[int row] => _rows[row].Values;

    /// <summary>Factorises the first so many rows and columns. Returns false if they are singular.</summary>
    public bool Factorise(int size)
    {
        _size = size;
        var blocks = (size + Lanes.Count - 1) / Lanes.Count;
        for (var k = 0; k < size; k++)
        {
            SwapInPivot(k);
            var pivot = this[k][k];
            if (!double.IsNormal(pivot))
            {
                return false;
            }

            // Whole blocks reach left of the diagonal, where the multipliers are kept: they must meet zeros there.
            var first = k / Lanes.Count;
            var tail = _rows[k].SliceBlocks(first, blocks - first);
            var firstBlock = tail[0];
            this[k][(first * Lanes.Count)..k].Clear();
            for (var i = k + 1; i < size; i++)
            {
                var row = _rows[i];
                var multiplier = row.Values[k] / pivot;
                row.SliceBlocks(first, blocks - first).AddScaled(-multiplier, tail);
                row.Values[k] = multiplier;
            }

            tail[0] = firstBlock;
        }

        return true;
    }

    /// <summary>x ← M⁻¹x.</summary>
    public void Solve(Span<double> x)
    {
        for (var i = 0; i < _size; i++)
        {
            (x[i], x[_pivots[i]]) = (x[_pivots[i]], x[i]);
            x[i] -= Dense.Dot(this[i][..i], x);
        }

        for (var i = _size - 1; i >= 0; i--)
        {
            var row = this[i];
            x[i] = (x[i] - Dense.Dot(row[(i + 1).._size], x[(i + 1)..])) / row[i];
        }
    }

    private void SwapInPivot(int k)
    {
        var (pivot, largest) = (k, 0.0);
        for (var i = k; i < _size; i++)
        {
            var magnitude = Math.Abs(this[i][k]);
            (pivot, largest) = magnitude > largest ? (i, magnitude) : (pivot, largest);
        }

        _pivots[k] = pivot;
        Row upper = _rows[k], lower = _rows[pivot];
        for (var b = 0; pivot != k && b < upper.Blocks; b++)
        {
            (upper[b], lower[b]) = (lower[b], upper[b]);
        }
    }
}
