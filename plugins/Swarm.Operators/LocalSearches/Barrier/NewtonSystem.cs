using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Barrier;

/// <summary>
/// The primal-dual equations K·d + Aᵀλ = −g and A·d − E·λ = −r, with K = B + Σ and diagonal Σ and E. They are solved
/// through A·K⁻¹·Aᵀ + E, which stays well conditioned as the active constraints' E goes to 0.
/// </summary>
internal sealed class NewtonSystem(Matrix hessian, Matrix jacobian)
{
    // Keeps the system regular where constraints repeat each other.
    private const double Regularisation = 1e-13;

    private readonly Cholesky _primal = new(jacobian.Columns);
    private readonly Cholesky _dual = new(jacobian.Rows);
    private readonly Matrix _normals = new(jacobian.Rows, jacobian.Columns);

    /// <summary>Takes the diagonals Σ and E. Returns false if rounding has made the system singular.</summary>
    public bool Factorise(ReadOnlySpan<double> stiffness, ReadOnlySpan<double> compliance)
    {
        _primal.Load(hessian);
        for (var j = 0; j < stiffness.Length; j++)
        {
            _primal.Rows[j].Values[j] += stiffness[j];
        }

        if (!_primal.Factorise())
        {
            return false;
        }

        for (var k = 0; k < compliance.Length; k++)
        {
            _normals[k].CopyFrom(jacobian[k]);
            _primal.SolveTransposed(_normals[k]);
            for (var i = 0; i <= k; i++)
            {
                _dual.Rows[k].Values[i] = _dual.Rows[i].Values[k] = Dense.Dot(_normals[i], _normals[k]);
            }

            // A pinned constraint that no variable moves drops out.
            var diagonal = ((1 + Regularisation) * _dual.Rows[k].Values[k]) + compliance[k];
            _dual.Rows[k].Values[k] = diagonal > 0 ? diagonal : double.MaxValue;
        }

        return _dual.Factorise();
    }

    /// <summary>Turns g into d, and r into λ.</summary>
    public void Solve(Row primal, Row dual)
    {
        _primal.SolveTransposed(primal);
        for (var k = 0; k < dual.Length; k++)
        {
            dual.Values[k] -= Dense.Dot(_normals[k], primal);
        }

        _dual.SolveTransposed(dual);
        _dual.Solve(dual);
        primal.AddRows(_normals, dual.Values);
        _primal.Solve(primal);
        primal.SetScaled(-1, primal);
    }
}
