using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Quadratic;

/// <summary>
/// A positive definite Hessian B, held as the rows of a matrix Z with ZᵀZ = B⁻¹. A step d = Zᵀu has dᵀBd = uᵀu, so in
/// the coordinates u a quadratic program is a least-distance problem, and nothing is ever factorised. Any rotation of
/// the rows stands for the same B.
/// </summary>
internal sealed class ConjugateBasis(int size)
{
    private readonly Matrix _work = new(1, size);

    public Matrix Rows { get; } = new(size, size);

    /// <summary>
    /// The BFGS update in product form, zᵢ ← zᵢ + (uᵢ/√(uᵀu·sᵀy) − vᵢ/sᵀy)·s (Brodlie, Gourlay, Greenstadt, 1973).
    /// It leaves alone the columns of the variables that did not move.
    /// </summary>
    /// <param name="step">The step s.</param>
    /// <param name="u">Its coordinates: s = Zᵀu.</param>
    /// <param name="v">Z·y, for the change y of the gradient. It is overwritten.</param>
    /// <param name="leastCurvature">y is damped until sᵀy is this share of sᵀBs.</param>
    public void Update(Row step, Row u, Row v, double leastCurvature)
    {
        var expected = Dense.Dot(u, u);
        var curvature = Damping.Apply(v, u, Dense.Dot(u, v), expected, leastCurvature);
        if (double.IsNormal(curvature) && double.IsNormal(expected))
        {
            v.SetScaled(-1 / curvature, v);
            v.AddScaled(1 / (Math.Sqrt(expected) * Math.Sqrt(curvature)), u);
            Rows.AddOuter(1, v, step);
        }
    }

    /// <summary>
    /// Reflects the rows from <paramref name="first"/> on (Householder), so that only that one has a product with some
    /// vector.
    /// </summary>
    /// <param name="products">The rows' products with the vector, before and after.</param>
    /// <param name="first">The first row to change.</param>
    public void Concentrate(Span<double> products, int first)
    {
        var tail = products[first..];
        var length = Math.CopySign(Math.Sqrt(Dense.Dot(tail, tail)), tail[0]);
        tail[0] += length;
        var mirror = _work[0];
        mirror.SetToRows(Rows, products, first);
        for (var i = first; i < size; i++)
        {
            if (products[i] != 0)
            {
                Rows[i].AddScaled(-products[i] / length / tail[0], mirror);
            }
        }

        tail.Clear();
        tail[0] = -length;
    }

    /// <summary>Rotates a row and the next in their plane (Givens).</summary>
    public void Rotate(int row, double cos, double sin)
    {
        Row upper = Rows[row],
            lower = Rows[row + 1];
        for (var b = 0; b < upper.Blocks; b++)
        {
            var (x, y) = (upper[b], lower[b]);
            upper[b] = (cos * x) + (sin * y);
            lower[b] = (cos * y) - (sin * x);
        }
    }
}
