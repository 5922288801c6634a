namespace Swarm.Operators.Algebra;

/// <summary>
/// The upper triangle U with UᵀU = M. Unlike a library's it reuses its memory, as a factorisation per iteration
/// requires.
/// </summary>
internal sealed class Cholesky(int size)
{
    /// <summary>Holds M before <see cref="Factorise"/>, and U after.</summary>
    public Matrix Rows { get; } = new(size, size);

    public void Load(Matrix matrix)
    {
        for (var i = 0; i < size; i++)
        {
            Rows[i].CopyFrom(matrix[i]);
        }
    }

    /// <summary>Returns false if M is not positive definite to working precision.</summary>
    public bool Factorise()
    {
        for (var i = 0; i < size; i++)
        {
            if (!Eliminate(i, 4 * Dense.Epsilon))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// For an M that may be singular, as a sample covariance: a direction without variance gets zeros.
    /// </summary>
    public void FactoriseSemidefinite()
    {
        for (var i = 0; i < size; i++)
        {
            if (!Eliminate(i, 1e-12))
            {
                Rows[i].Values.Clear();
            }
        }
    }

    /// <summary>x ← U⁻ᵀx.</summary>
    public void SolveTransposed(Row x)
    {
        for (var i = 0; i < size; i++)
        {
            var solved = x.Values[i] / Rows[i].Values[i];
            x.AddScaled(-solved, Rows[i]);
            x.Values[i] = solved;
        }
    }

    /// <summary>x ← U⁻¹x.</summary>
    public void Solve(Row x)
    {
        var values = x.Values;
        for (var i = size - 1; i >= 0; i--)
        {
            var row = Rows[i].Values;
            values[i] = (values[i] - Dense.Dot(row[(i + 1)..], values[(i + 1)..])) / row[i];
        }
    }

    /// <summary>Makes row i of U. Returns false if its pivot is at most some share of M's diagonal entry.</summary>
    private bool Eliminate(int i, double leastShare)
    {
        var row = Rows[i];
        var (diagonal, first) = (row.Values[i], i / Lanes.Count);
        var tail = row.SliceBlocks(first, row.Blocks - first);
        for (var k = 0; k < i; k++)
        {
            var above = Rows[k];
            tail.AddScaled(-above.Values[i], above.SliceBlocks(first, row.Blocks - first));
        }

        if (!(row.Values[i] > leastShare * Math.Abs(diagonal)))
        {
            return false;
        }

        tail.SetScaled(1 / Math.Sqrt(row.Values[i]), tail);
        row.Values[..i].Clear();
        return true;
    }
}
