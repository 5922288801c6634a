using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>A search that knows only bounds, and meets other constraints through an augmented Lagrangian.</summary>
internal abstract class MeritDescent : GradientSearch, IMerit
{
    private const int MostMultiplierUpdates = 4;

    private readonly AugmentedLagrangian _merit;
    private readonly Matrix _vectors;

    protected MeritDescent(RunContext run, DescentOptions options, bool keepsMatrix)
        : base(run, options, keepsMatrix) =>
        (_merit, _vectors) = (new AugmentedLagrangian(Iterate, Derivatives), new Matrix(3, Iterate.Size));

    /// <summary>The merit's gradient where the latest step began.</summary>
    protected Row Gradient => _vectors[0];

    protected Row Direction => _vectors[1];

    /// <summary>The share of the box that the first trial of a line search may cross.</summary>
    protected double LongestFirstTrial { get; init; } = double.PositiveInfinity;

    public double Try(double length) =>
        Iterate.Try(Direction, length)
            ? _merit.Value(Iterate.TrialValue, Iterate.TrialConstraints)
            : double.PositiveInfinity;

    /// <summary>Sets the direction from the gradient. Returns the length at which it meets a bound, or 0.</summary>
    protected abstract double Aim();

    /// <summary>Updates the Hessian from a step and the change of the gradient along it.</summary>
    protected abstract void Learn(Row step, Row change, bool first);

    protected override void Start(double curvature) => _merit.Start(curvature);

    protected override bool Advance()
    {
        for (var updates = 0; ; updates++)
        {
            // The multipliers are due when the step would gain little beside what their update changes.
            var (search, gap) = (NextSearch(), _merit.Gap);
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

    protected sealed override void Learn(bool first)
    {
        Row step = Iterate.Step,
            change = _vectors[2];
        _merit.Gradient(change);
        for (var b = 0; b < change.Blocks; b++)
        {
            // The variables that rest on a bound are left out, so the Hessian models the face of the box on which the
            // search moves.
            change[b] = Lanes.Select(Lanes.Equal(step[b], 0), 0, change[b] - Gradient[b]);
        }

        Learn(step, change, first);
    }

    private LineSearch NextSearch()
    {
        _merit.Gradient(Gradient);
        var bend = Aim();
        return new LineSearch(
            _merit.Value(Iterate.Value, Iterate.Constraints),
            Dense.Dot(Gradient, Direction),
            Derivatives.ShortestLength(Direction)
        )
        {
            Longest = double.PositiveInfinity,
            Bend = bend,
            First = Math.Min(1, LongestFirstTrial / Direction.Largest()),
            Refines = true,
        };
    }
}
