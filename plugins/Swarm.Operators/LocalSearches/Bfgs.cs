using Swarm.Operators.LocalSearches.Gradients;

namespace Swarm.Operators.LocalSearches;

[Component(
    "bfgs",
    "The BFGS quasi-Newton method, with its steps projected onto the bounds. Constraints enter through an "
        + "augmented Lagrangian.",
    Source = "Nocedal, Wright, Numerical Optimization, 2006, chapters 6 and 17"
)]
internal sealed class Bfgs : MeritDescent
{
    internal sealed record Options : DescentOptions
    {
        [Option(
            "Whether the curvature of unexplored directions follows the flattest recent step, and not the first. That "
                + "is far quicker on ill-conditioned problems."
        )]
        public bool Rescale { get; init; }
    }

    private readonly InverseHessian _inverseHessian;
    private readonly Matrix _work;

    public Bfgs(Options options, RunContext run)
        : base(run, options, keepsMatrix: true)
    {
        _inverseHessian = options.Rescale ? new RescaledInverseHessian(Iterate.Size) : new InverseHessian(Iterate.Size);
        _work = new Matrix(1, Iterate.Size);

        // A model that errs on the flat side would send the first trial across the whole box.
        LongestFirstTrial = options.Rescale ? 0.3 : double.PositiveInfinity;
    }

    protected override void Start(double curvature)
    {
        _inverseHessian.Reset(curvature);
        base.Start(curvature);
    }

    protected override void Learn(Row step, Row change, bool first) => _inverseHessian.Learn(step, change, first);

    // d = −H·g in the variables that the gradient does not press against a bound.
    protected override double Aim()
    {
        Row gradient = Gradient,
            direction = Direction,
            downhill = _work[0];
        for (var b = 0; b < downhill.Blocks; b++)
        {
            downhill[b] = Lanes.Select(Blocked(b, -gradient[b]), 0, -gradient[b]);
        }

        _inverseHessian.Multiply(downhill, direction);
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

        return bend;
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
