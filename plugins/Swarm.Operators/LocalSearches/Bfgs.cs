using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches.Gradients;

namespace Swarm.Operators.LocalSearches;

[Component(
    "bfgs",
    "The BFGS quasi-Newton method, with its steps projected onto the bounds. Constraints enter through an "
        + "augmented Lagrangian.",
    Source = "Nocedal, Wright, Numerical Optimization, 2006, chapters 6 and 17"
)]
internal sealed class Bfgs : GradientSearch, IMerit
{
    private const int MostMultiplierUpdates = 4;

    private readonly AugmentedLagrangian _merit;
    private readonly Matrix _inverseHessian;
    private readonly Matrix _vectors;

    public Bfgs(RunContext run)
        : base(run)
    {
        _merit = new AugmentedLagrangian(Iterate, Derivatives);
        (_inverseHessian, _vectors) = (new Matrix(Iterate.Size, Iterate.Size), new Matrix(4, Iterate.Size));
    }

    private Row Gradient => _vectors[0];

    private Row Direction => _vectors[1];

    /// <summary>H ← (I − syᵀ/sᵀy)·H·(I − ysᵀ/sᵀy) + ssᵀ/sᵀy, unless the curvature sᵀy is not positive.</summary>
    public static void Update(Matrix inverse, Row s, Row y, Row work)
    {
        var curvature = Dense.Dot(s, y);
        work.SetToRows(inverse, y.Values);
        var ratio = Dense.Dot(y, work) / curvature;
        if (curvature > 0 && ratio < 1 / Dense.Epsilon)
        {
            work.AddScaled(-0.5 * (1 + ratio), s);
            inverse.AddOuter(-1 / curvature, s, work);
            inverse.AddOuter(-1 / curvature, work, s);
        }
    }

    public double Try(double length) =>
        Iterate.Try(Direction, length)
            ? _merit.Value(Iterate.TrialValue, Iterate.TrialConstraints)
            : double.PositiveInfinity;

    protected override void Start(double curvature)
    {
        _inverseHessian.SetToIdentity(1 / curvature);
        _merit.Start(curvature);
    }

    protected override bool Advance()
    {
        for (var updates = 0; ; updates++)
        {
            // The multipliers are due when the step would gain little beside what their update changes.
            var (search, gap) = (Aim(), _merit.Gap);
            if ((updates > 0 || -search.Slope > 0.01 * gap) && search.Run(this, Iterate) > 0)
            {
                return true;
            }

            if (!(gap > 0) || updates == MostMultiplierUpdates)
            {
                return false;
            }

            _merit.Update();
        }
    }

    protected override void Learn(bool first)
    {
        Row step = Iterate.Step,
            change = _vectors[2];
        _merit.Gradient(change);
        for (var b = 0; b < change.Blocks; b++)
        {
            // The variables that rest on a bound are left out, so H models the face of the box on which the search
            // moves.
            change[b] = Lanes.Select(Lanes.Equal(step[b], 0), 0, change[b] - Gradient[b]);
        }

        if (first)
        {
            _inverseHessian.Scale(
                Rescaling(Dense.Dot(step, step) / _inverseHessian[0].Values[0], Dense.Dot(step, change))
            );
        }

        Update(_inverseHessian, step, change, _vectors[3]);
    }

    // d = −H·g in the variables that the gradient does not press against a bound.
    private LineSearch Aim()
    {
        Row gradient = Gradient,
            direction = Direction,
            downhill = _vectors[2];
        _merit.Gradient(gradient);
        for (var b = 0; b < downhill.Blocks; b++)
        {
            downhill[b] = Lanes.Select(Blocked(b, -gradient[b]), 0, -gradient[b]);
        }

        direction.SetToRows(_inverseHessian, downhill.Values);
        for (var b = 0; b < direction.Blocks; b++)
        {
            direction[b] = Lanes.Select(Blocked(b, -gradient[b]) | Blocked(b, direction[b]), 0, direction[b]);
        }

        var bend = double.PositiveInfinity;
        for (var j = 0; j < direction.Length; j++)
        {
            var step = direction.Values[j];
            var length = ((step < 0 ? Iterate.Floor : Iterate.Ceiling).Values[j] - Iterate.Position.Values[j]) / step;
            bend = step != 0 && length < bend ? length : bend;
        }

        return new LineSearch(
            _merit.Value(Iterate.Value, Iterate.Constraints),
            Dense.Dot(gradient, direction),
            Derivatives.ShortestLength(direction)
        )
        {
            Longest = double.PositiveInfinity,
            Bend = bend,
            Refines = true,
        };
    }

    // A variable this near its bound counts as on it: no line search could resolve the step that is left.
    private Lanes Blocked(int block, Lanes move)
    {
        const double Near = 1e-14;
        var position = Iterate.Position[block];
        return ((move < 0) & (position - Iterate.Floor[block] <= Near))
            | ((move > 0) & (Iterate.Ceiling[block] - position <= Near));
    }
}
