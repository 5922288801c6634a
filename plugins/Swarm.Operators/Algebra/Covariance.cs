using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Swarm.Operators.Algebra;

/// <summary>The sample mean and covariance of some members.</summary>
internal sealed class Covariance(int dimension)
{
    private readonly Matrix _vectors = new(2, dimension);
    private readonly Matrix _shifted = new(0, dimension);

    public Row Mean => _vectors[0];

    // Made at the first use, since checking a recipe should not cost D² numbers.
    private Cholesky Factor => field ??= new Cholesky(dimension);

    public Row this[int row] => Factor.Rows[row];

    public void Estimate(Points layer, ReadOnlySpan<int> members)
    {
        Row mean = Mean,
            centred = _vectors[1];
        mean.SetToMean(layer, members);
        for (var j = 0; j < dimension; j++)
        {
            this[j].Values.Clear();
        }

        var weight = 1.0 / Math.Max(1, members.Length - 1);
        foreach (var member in members)
        {
            centred.CopyFrom(layer[member]);
            centred.AddScaled(-1, mean);
            for (var j = 0; j < dimension; j++)
            {
                this[j].AddScaled(weight * centred.Values[j], centred);
            }
        }
    }

    /// <summary>
    /// Turns the matrix C into rows u whose outer products sum to C, by Cholesky's method. A direction without variance
    /// gets a row of zeros, so a singular C is no obstacle.
    /// </summary>
    public void Factorise() => Factor.FactoriseSemidefinite();

    /// <summary>
    /// How many of the eigenvalues of <see cref="Decompose"/> lie below a threshold. By Sylvester's law these are the
    /// negative pivots of the shifted matrix, which cost far less than the eigenvalues.
    /// </summary>
    public int CountEigenvaluesBelow(double threshold, double[] scales)
    {
        _shifted.Resize(dimension);
        for (var j = 0; j < dimension; j++)
        {
            for (var k = 0; k < dimension; k++)
            {
                _shifted[j].Values[k] = (this[j].Values[k] * scales[j] * scales[k]) - (j == k ? threshold : 0);
            }
        }

        var below = 0;
        for (var j = 0; j < dimension; j++)
        {
            var row = _shifted[j].Values;
            below += row[j] > 0 ? 0 : 1;
            for (var k = j + 1; k < dimension; k++)
            {
                _shifted[k].AddScaled(-row[k] / row[j], _shifted[j]);
            }
        }

        return below;
    }

    /// <summary>
    /// The eigenvalues, rising, and eigenvectors of the covariance of coordinates that are multiplied by the scales.
    /// </summary>
    public Evd<double> Decompose(double[] scales) =>
        Matrix<double>
            .Build.Dense(
                dimension,
                dimension,
                (i, j) => this[Math.Min(i, j)].Values[Math.Max(i, j)] * scales[Math.Min(i, j)] * scales[Math.Max(i, j)]
            )
            .Evd(Symmetricity.Symmetric);
}
