using System.Runtime.CompilerServices;
using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.LeastSquares;

/// <summary>
/// The factor R of a tall matrix A = QR, by Householder reflections. A's rows pass through in blocks that fit the
/// cache, and Q is never formed. A right-hand side b joins as the last column, and comes out as Qᵀb.
/// </summary>
internal sealed class Triangle(int mostColumns)
{
    private const int BlockRows = 256;

    private readonly Matrix _r = new(mostColumns, mostColumns);
    private readonly Matrix _block = new(mostColumns, BlockRows);

    /// <summary>A column of R, down to the diagonal.</summary>
    public Span<double> Column(int j) => _r[j].Values[..(j + 1)];

    /// <summary>Factorises the matrix whose columns are the first rows of this one.</summary>
    public void Factorise(Matrix columns, int count)
    {
        for (var j = 0; j < count; j++)
        {
            Column(j).Clear();
        }

        for (var first = 0; first < columns.Columns; first += BlockRows)
        {
            var rows = Math.Min(BlockRows, columns.Columns - first);
            for (var j = 0; j < count; j++)
            {
                columns[j].Values.Slice(first, rows).CopyTo(_block[j].Values);
            }

            Absorb(count, rows);
        }
    }

    /// <summary>Writes the x that minimises ‖Ax + b‖, where b is the column after those of A.</summary>
    public void Minimise(Span<double> x)
    {
        for (var j = 0; j < x.Length; j++)
        {
            x[j] = -Column(x.Length)[j];
        }

        for (var j = x.Length - 1; j >= 0; j--)
        {
            var column = Column(j);
            x[j] /= column[j];
            for (var i = 0; i < j; i++)
            {
                x[i] -= column[i] * x[j];
            }
        }
    }

    // Each reflection folds one column of the block into the diagonal of R.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Absorb(int count, int rows)
    {
        var blocks = (rows + Lanes.Count - 1) / Lanes.Count;
        for (var j = 0; j < count; j++)
        {
            var v = _block[j].SliceBlocks(0, blocks);
            var below = Dense.Dot(v.Values[..rows], v.Values);
            if (below == 0)
            {
                continue;
            }

            var diagonal = Column(j)[j];
            var length = Math.CopySign(Math.Sqrt((diagonal * diagonal) + below), diagonal);
            var head = diagonal + length;
            Column(j)[j] = -length;
            for (var k = j + 1; k < count; k++)
            {
                var other = _block[k].SliceBlocks(0, blocks);
                var share = (Column(k)[j] + (Dense.Dot(v.Values[..rows], other.Values) / head)) / length;
                Column(k)[j] -= share * head;
                other.AddScaled(-share, v);
            }
        }
    }
}
