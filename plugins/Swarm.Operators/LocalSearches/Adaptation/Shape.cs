using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// The covariance C of CMA-ES. Its update is <see cref="Decay"/>, some terms, and <see cref="Refresh"/>.
/// </summary>
internal abstract class Shape
{
    public abstract double Variance(int variable);

    public abstract void Reset();

    /// <summary>Turns a draw of N(0, I) into one of N(0, C).</summary>
    public abstract void Stretch(Row normal, Row step);

    /// <summary>Undoes <see cref="Stretch"/>, in place.</summary>
    public abstract void Whiten(Row step);

    /// <summary>C ← kept·C.</summary>
    public abstract void Decay(double kept);

    /// <summary>C ← C + weight·y·yᵀ.</summary>
    public abstract void Add(double weight, Row step);

    /// <summary>The factor on a negative weight that keeps C positive definite, given the sample's z.</summary>
    public abstract double Restraint(Row normal);

    /// <summary>Ends an update of some learning rate. Returns false if C has become singular.</summary>
    public abstract bool Refresh(double rate);
}

/// <summary>
/// The whole matrix. Samples come from its Cholesky factor, which searches as well as the symmetric root and needs no
/// eigenvectors (Krause, Arbonès, Igel, NIPS 2016).
/// </summary>
internal sealed class FullShape(int n) : Shape
{
    private readonly Cholesky _factor = new(n);
    private double _changeSinceFactor;

    public Matrix Covariance { get; } = new(n, n);

    public override double Variance(int variable) => Covariance[variable].Values[variable];

    public override void Reset()
    {
        _changeSinceFactor = 0;
        Covariance.SetToIdentity(1);
        _factor.Rows.SetToIdentity(1);
    }

    public override void Stretch(Row normal, Row step) => step.SetToRows(_factor.Rows, normal.Values);

    public override void Whiten(Row step) => _factor.SolveTransposed(step);

    public override void Decay(double kept) => Covariance.Scale(kept);

    public override void Add(double weight, Row step) => Covariance.AddOuter(weight, step, step);

    public override double Restraint(Row normal) => n / Math.Max(1e-18, Dense.Dot(normal, normal));

    // Waiting until C has changed by 1/(10n) keeps the cost at O(n²) per sample.
    public override bool Refresh(double rate)
    {
        _changeSinceFactor += rate;
        if (_changeSinceFactor < 0.1 / n)
        {
            return true;
        }

        _changeSinceFactor = 0;
        _factor.Load(Covariance);
        return _factor.Factorise();
    }
}

/// <summary>
/// The variances alone. As in pycma, a relative change δ is applied as the factor 2^δ, which stays positive under
/// negative weights.
/// </summary>
internal sealed class DiagonalShape(int n) : Shape
{
    private const double Ln2 = 0.6931471805599453;

    private readonly Matrix _vectors = new(2, n);

    private Row Deviations => _vectors[0];

    private Row Changes => _vectors[1];

    public override double Variance(int variable) => Deviations.Values[variable] * Deviations.Values[variable];

    public override void Reset() => Deviations.Values.Fill(1);

    public override void Stretch(Row normal, Row step)
    {
        for (var b = 0; b < step.Blocks; b++)
        {
            step[b] = Deviations[b] * normal[b];
        }
    }

    public override void Whiten(Row step)
    {
        for (var b = 0; b < step.Blocks; b++)
        {
            step[b] /= Deviations[b];
        }
    }

    public override void Decay(double kept) => Changes.Values.Fill(kept - 1);

    public override void Add(double weight, Row step)
    {
        var changes = Changes;
        for (var b = 0; b < step.Blocks; b++)
        {
            var z = step[b] / Deviations[b];
            changes[b] = Lanes.MultiplyAdd(weight * z, z, changes[b]);
        }
    }

    public override double Restraint(Row normal) => 1;

    public override bool Refresh(double rate)
    {
        var deviations = Deviations;
        for (var b = 0; b < deviations.Blocks; b++)
        {
            deviations[b] *= LaneMath.Exp(0.5 * Ln2 * Changes[b]);
        }

        return !deviations.Values.ContainsAnyExceptInRange(1e-100, 1e100);
    }
}
