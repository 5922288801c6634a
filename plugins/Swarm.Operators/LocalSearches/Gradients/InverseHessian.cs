using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>The inverse Hessian H of BFGS. It starts as γ·I, with γ from the first step.</summary>
internal class InverseHessian(int n)
{
    protected Matrix Learnt { get; } = new(n, n);

    protected Matrix Work { get; } = new(1, n);

    /// <summary>H ← (I − syᵀ/sᵀy)·H·(I − ysᵀ/sᵀy) + ssᵀ/sᵀy, unless the curvature sᵀy is not positive.</summary>
    public static bool Update(Matrix inverse, Row s, Row y, Row work)
    {
        var curvature = Dense.Dot(s, y);
        work.SetToRows(inverse, y.Values);
        var ratio = Dense.Dot(y, work) / curvature;
        var isSound = curvature > 0 && ratio < 1 / Dense.Epsilon;
        if (isSound)
        {
            work.AddScaled(-0.5 * (1 + ratio), s);
            inverse.AddOuter(-1 / curvature, s, work);
            inverse.AddOuter(-1 / curvature, work, s);
        }

        return isSound;
    }

    public virtual void Reset(double curvature) => Learnt.SetToIdentity(1 / curvature);

    /// <summary>product ← H·x.</summary>
    public virtual void Multiply(Row x, Row product) => product.SetToRows(Learnt, x.Values);

    public virtual void Learn(Row step, Row change, bool first)
    {
        if (first)
        {
            var expected = Dense.Dot(step, step) / Learnt[0].Values[0];
            Learnt.Scale(GradientSearch.Rescaling(expected, Dense.Dot(step, change)));
        }

        Update(Learnt, step, change, Work[0]);
    }
}

/// <summary>
/// H = γ·AᵀA + R, where R is what the steps have taught and AᵀA what is left of the identity. So γ can be chosen afresh
/// at every step (Gill, Leonard, SIAM J. Optim. 12, 2001). It follows the flattest recent step, since BFGS mends a
/// model that is too flat much sooner than one that is too steep.
/// </summary>
internal sealed class RescaledInverseHessian(int n) : InverseHessian(n)
{
    // γ is this many times the latest step's inverse curvature, or else fades by this factor.
    private const double Flatness = 2;
    private const double Fading = 0.9;

    private readonly Matrix _untaught = new(n, n);
    private double _gamma;

    public override void Reset(double curvature)
    {
        _gamma = 1 / curvature;
        _untaught.SetToIdentity(1);
        Learnt.SetToIdentity(0);
    }

    public override void Multiply(Row x, Row product)
    {
        var half = Work[0];
        half.SetToProduct(_untaught, x);
        half.SetScaled(_gamma, half);
        base.Multiply(x, product);
        product.AddRows(_untaught, half.Values);
    }

    public override void Learn(Row step, Row change, bool first)
    {
        if (!Update(Learnt, step, change, Work[0]))
        {
            return;
        }

        var curvature = Dense.Dot(step, change);
        _gamma = Math.Max(first ? 0 : Fading * _gamma, Flatness * Dense.Dot(step, step) / curvature);
        Work[0].SetToProduct(_untaught, change);
        _untaught.AddOuter(-1 / curvature, Work[0], step);
    }
}
