using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.LimitedMemory;

/// <summary>
/// The BFGS matrix of the last few steps S and changes of the gradient Y, as B = θI − W·K⁻¹·Wᵀ with W = [Y, θS] and
/// K = [[−E, Lᵀ], [L, θSᵀS]]. E is the diagonal of SᵀY, and L its lower triangle (Byrd, Nocedal, Schnabel, 1994).
/// </summary>
internal sealed class CompactHessian(int n, int memory)
{
    private readonly Matrix _steps = new(memory, n);
    private readonly Matrix _changes = new(memory, n);
    private readonly Matrix _middle = new(2 * memory, 2 * memory);
    private readonly LuFactors _factors = new(2 * memory);
    private int _pairs;

    /// <summary>θ.</summary>
    public double Curvature { get; private set; }

    /// <summary>The columns of W, as rows. The first <see cref="Rank"/> count.</summary>
    public Matrix Basis { get; } = new(2 * memory, n);

    public int Rank => 2 * _pairs;

    /// <summary>A row of K.</summary>
    public ReadOnlySpan<double> Middle(int row) => _middle[row].Values[..Rank];

    /// <summary>v ← K⁻¹v.</summary>
    public void SolveMiddle(Span<double> v) => _factors.Solve(v);

    public void Reset(double curvature)
    {
        (Curvature, _pairs) = (curvature, 0);
        _factors.Factorise(0);
    }

    /// <summary>Remembers a step in place of the oldest, unless the curvature along it is not positive.</summary>
    public void Add(Row step, Row change)
    {
        var (along, squared) = (Dense.Dot(step, change), Dense.Dot(change, change));
        if (!(along > Dense.Epsilon * Math.Sqrt(squared) * Math.Sqrt(Dense.Dot(step, step))))
        {
            return;
        }

        for (var i = 1; _pairs == memory && i < memory; i++)
        {
            _steps[i - 1].CopyFrom(_steps[i]);
            _changes[i - 1].CopyFrom(_changes[i]);
        }

        (_pairs, Curvature) = (Math.Min(_pairs + 1, memory), squared / along);
        _steps[_pairs - 1].CopyFrom(step);
        _changes[_pairs - 1].CopyFrom(change);
        if (!Assemble())
        {
            Reset(Curvature);
        }
    }

    private bool Assemble()
    {
        var k = _pairs;
        _middle.SetToIdentity(0);
        for (var i = 0; i < k; i++)
        {
            Basis[i].CopyFrom(_changes[i]);
            Basis[k + i].SetScaled(Curvature, _steps[i]);
            Set(i, i, -Dense.Dot(_steps[i], _changes[i]));
            for (var j = 0; j <= i; j++)
            {
                Set(k + i, j, j < i ? Dense.Dot(_steps[i], _changes[j]) : 0);
                Set(k + i, k + j, Dense.Dot(Basis[k + i], _steps[j]));
            }
        }

        for (var i = 0; i < Rank; i++)
        {
            Middle(i).CopyTo(_factors[i]);
        }

        return _factors.Factorise(Rank);
    }

    private void Set(int i, int j, double entry) => _middle[i].Values[j] = _middle[j].Values[i] = entry;
}
