namespace Swarm.Operators.Algebra;

/// <summary>Keeps a BFGS matrix positive definite where the Lagrangian is not convex (Powell, 1978).</summary>
internal static class Damping
{
    public const double LeastCurvature = 0.2;

    /// <summary>y ← θ·y + (1 − θ)·Bs, with the largest θ ≤ 1 for which sᵀy ≥ least·sᵀBs. Returns the new sᵀy.</summary>
    public static double Apply(Row y, Row bs, double sy, double sbs, double least)
    {
        if (sy >= least * sbs)
        {
            return sy;
        }

        var theta = (1 - least) * sbs / (sbs - sy);
        y.SetScaled(theta, y);
        y.AddScaled(1 - theta, bs);
        return double.IsFinite(sy) ? least * sbs : double.NaN;
    }
}
