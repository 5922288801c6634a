using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches.Barrier;
using Swarm.Operators.LocalSearches.Gradients;

namespace Swarm.Operators.LocalSearches;

[Component(
    "interior-point",
    "A primal-dual barrier method: Newton steps on f − μ·Σ log(distance to a limit) as μ falls, with damped BFGS "
        + "and an ℓ₁ merit line search.",
    Source = "Nocedal, Wright, Numerical Optimization, 2006, chapter 19"
)]
internal sealed class InteriorPoint : GradientSearch
{
    // The least distance of the start from a bound, as a share of the box.
    private const double Inset = 1e-4;

    // The first μ, as a share of the first curvature, and the factor by which it falls.
    private const double FirstMu = 1e-4;
    private const double MuFactor = 0.2;
    private const int MostFailures = 3;

    private readonly BarrierProblem _barrier;
    private readonly Matrix _hessian;
    private readonly Matrix _vectors;
    private double _firstCurvature;

    public InteriorPoint(DescentOptions options, RunContext run)
        : base(run, options)
    {
        (_hessian, _vectors) = (new Matrix(Iterate.Size, Iterate.Size), new Matrix(3, Iterate.Size));
        _barrier = new BarrierProblem(Iterate, Derivatives, _hessian);
    }

    private Row OldGradient => _vectors[0];

    // Below this, the barrier is lost in the rounding of f.
    private double LeastMu => Math.Max(Dense.Epsilon * Math.Abs(Iterate.Value), 1e-30 * _firstCurvature);

    protected override bool Prepare()
    {
        var inward = _vectors[1];
        for (var b = 0; b < inward.Blocks; b++)
        {
            inward[b] =
                Lanes.Clamp(Iterate.Position[b], Iterate.Lower[b] + Inset, Iterate.Upper[b] - Inset)
                - Iterate.Position[b];
        }

        return inward.Largest() == 0 || Iterate.TryMove(inward);
    }

    protected override void Start(double curvature)
    {
        _firstCurvature = curvature;
        _hessian.SetToIdentity(curvature);
        _barrier.Start(FirstMu * curvature);
    }

    protected override bool Advance()
    {
        if (!_barrier.Factorise())
        {
            _hessian.SetToIdentity(_firstCurvature);
            if (!_barrier.Factorise())
            {
                return false;
            }
        }

        for (var failures = 0; failures < MostFailures;)
        {
            // A barrier problem counts as solved when Newton's step promises less than μ.
            var search = _barrier.Aim();
            var last = !(_barrier.Mu > LeastMu);
            if (last || -search.Slope > _barrier.Mu)
            {
                if (search.Run(_barrier, Iterate) > 0)
                {
                    Derivatives.Lagrangian(_barrier.Multipliers, OldGradient);
                    _barrier.Follow();
                    return true;
                }

                failures += last ? MostFailures : 1;
            }

            _barrier.Mu *= last ? 1 : MuFactor;
        }

        return false;
    }

    // B ← B − Bs·sᵀB/sᵀBs + y·yᵀ/sᵀy.
    protected override void Learn(bool first)
    {
        Row s = Iterate.Step,
            y = _vectors[1],
            bs = _vectors[2];
        Derivatives.Lagrangian(_barrier.Multipliers, y);
        y.AddScaled(-1, OldGradient);
        if (first)
        {
            _hessian.Scale(1 / Rescaling(_firstCurvature * Dense.Dot(s, s), Dense.Dot(s, y)));
        }

        bs.SetToRows(_hessian, s.Values);
        var expected = Dense.Dot(s, bs);
        var curvature = Damping.Apply(y, bs, Dense.Dot(s, y), expected, Damping.LeastCurvature);
        if (expected > 0 && double.IsNormal(curvature))
        {
            _hessian.AddOuter(-1 / expected, bs, bs);
            _hessian.AddOuter(1 / curvature, y, y);
        }
    }
}
