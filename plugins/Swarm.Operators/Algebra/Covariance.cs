using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Swarm.Operators.Algebra;

/// <summary>The sample mean and covariance of some members.</summary>
internal sealed class Covariance(int dimension)
{
    private readonly Matrix _vectors = new(2, dimension);
    private readonly Matrix _matrix = new(0, dimension);
    private readonly Matrix _shifted = new(0, dimension);

    public Row Mean => _vectors[0];

    public Row this[int row] => _matrix[row];

    public void Estimate(Points layer, ReadOnlySpan<int> members)
    {
        _matrix.Resize(dimension);
        Row mean = Mean,
            centred = _vectors[1];
        mean.SetToMean(layer, members);
        for (var j = 0; j < dimension; j++)
        {
            _matrix[j].Values.Clear();
        }

        var weight = 1.0 / Math.Max(1, members.Length - 1);
        foreach (var member in members)
        {
            centred.CopyFrom(layer[member]);
            centred.AddScaled(-1, mean);
            for (var j = 0; j < dimension; j++)
            {
                _matrix[j].AddScaled(weight * centred.Values[j], centred);
            }
        }
    }

    /// <summary>
    /// Turns the matrix C into rows u whose outer products sum to C, by Cholesky's method. A direction without variance
    /// gets a row of zeros, so a singular C is no obstacle.
    /// </summary>
    public void Factorise()
    {
        var variance = _vectors[1].Values;
        for (var j = 0; j < dimension; j++)
        {
            variance[j] = _matrix[j].Values[j];
        }

        for (var j = 0; j < dimension; j++)
        {
            var row = _matrix[j].Values;
            var scale = row[j] > 1e-12 * variance[j] ? 1 / Math.Sqrt(row[j]) : 0;
            for (var k = 0; k < dimension; k++)
            {
                row[k] = k < j || scale == 0 ? 0 : row[k] * scale;
            }

            for (var k = j + 1; k < dimension; k++)
            {
                _matrix[k].AddScaled(-row[k], _matrix[j]);
            }
        }
    }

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
                _shifted[j].Values[k] = (_matrix[j].Values[k] * scales[j] * scales[k]) - (j == k ? threshold : 0);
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
                (i, j) =>
                    _matrix[Math.Min(i, j)].Values[Math.Max(i, j)] * scales[Math.Min(i, j)] * scales[Math.Max(i, j)]
            )
            .Evd(Symmetricity.Symmetric);
}
