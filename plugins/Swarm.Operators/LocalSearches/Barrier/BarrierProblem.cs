using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches.Gradients;

namespace Swarm.Operators.LocalSearches.Barrier;

/// <summary>
/// Minimise f − μ·Σ log(distance to a limit) subject to c(x) = s, where each slack s has its constraint's band as its
/// limits. It gives the primal-dual Newton step, and the merit of a step: that function plus a weighted Σ|c − s|.
/// </summary>
internal sealed class BarrierProblem(Iterate iterate, Derivatives derivatives, Matrix hessian) : IMerit
{
    private readonly NewtonSystem _system = new(hessian, derivatives.Jacobian);
    private readonly Interval[] _bounds = new Interval[iterate.Size];
    private readonly Interval[] _bands = new Interval[iterate.ConstraintCount];
    private readonly Matrix _primal = new(4, iterate.Size);
    private readonly Matrix _dual = new(7, iterate.ConstraintCount);

    /// <summary>The barrier's weight.</summary>
    public double Mu { get; set; }

    public Span<double> Multipliers => _dual[0].Values;

    private Row Direction => _primal[0];

    private Span<double> Stiffness => _primal[1].Values;

    private Span<double> Origin => _primal[2].Values;

    private Span<double> Slacks => _dual[1].Values;

    private Span<double> SlackSteps => _dual[2].Values;

    private Span<double> TrialSlacks => _dual[3].Values;

    private Span<double> Compliance => _dual[4].Values;

    private Span<double> Weights => _dual[5].Values;

    public void Start(double mu)
    {
        Mu = mu;
        Weights.Clear();
        for (var j = 0; j < _bounds.Length; j++)
        {
            _bounds[j] = new Interval(iterate.Lower.Values[j], iterate.Upper.Values[j], iterate.Position.Values[j], mu);
        }

        for (var k = 0; k < _bands.Length; k++)
        {
            var room = Math.Max(Math.Abs(iterate.Constraints[k]), 1e-3 * derivatives.Jacobian[k].Largest());
            Slacks[k] =
                double.IsFinite(iterate.Low(k)) ? 0
                : room > 0 ? -room
                : -1;
            _bands[k] = new Interval(iterate.Low(k), iterate.High(k), Slacks[k], mu);
        }
    }

    /// <summary>
    /// Prepares <see cref="Aim"/> at the iterate, for any μ. Returns false if the Newton system is singular.
    /// </summary>
    public bool Factorise()
    {
        iterate.Position.Values.CopyTo(Origin);
        for (var j = 0; j < _bounds.Length; j++)
        {
            // A variable that is pressed against a region without values stays where it is.
            var wall = derivatives.Gradient.Values[j] > 0 ? iterate.Floor : iterate.Ceiling;
            Stiffness[j] = wall.Values[j] == Origin[j] ? 1e200 : _bounds[j].Curvature(Origin[j]);
        }

        for (var k = 0; k < _bands.Length; k++)
        {
            Compliance[k] = 1 / _bands[k].Curvature(Slacks[k]);
        }

        return _system.Factorise(Stiffness, Compliance);
    }

    /// <summary>Solves for the Newton step, and returns the search along it.</summary>
    public LineSearch Aim()
    {
        var (slope, longest) = (0.0, 1.0);
        var gradient = _primal[3];
        for (var j = 0; j < _bounds.Length; j++)
        {
            gradient.Values[j] = derivatives.Gradient.Values[j] + (Mu * _bounds[j].BarrierSlope(Origin[j]));
        }

        for (var k = 0; k < _bands.Length; k++)
        {
            Multipliers[k] =
                iterate.Constraints[k] - Slacks[k] + (Compliance[k] * Mu * _bands[k].BarrierSlope(Slacks[k]));
        }

        Direction.CopyFrom(gradient);
        _system.Solve(Direction, _dual[0]);
        PenaltyWeights.Follow(Weights, Multipliers);
        for (var j = 0; j < _bounds.Length; j++)
        {
            longest = Math.Min(longest, _bounds[j].LongestStep(Origin[j], Direction.Values[j]));
        }

        for (var k = 0; k < _bands.Length; k++)
        {
            var pull = Mu * _bands[k].BarrierSlope(Slacks[k]);
            SlackSteps[k] = Compliance[k] * (Multipliers[k] - pull);
            longest = Math.Min(longest, _bands[k].LongestStep(Slacks[k], SlackSteps[k]));
            slope += (pull * SlackSteps[k]) - (Weights[k] * Math.Abs(iterate.Constraints[k] - Slacks[k]));
        }

        var merit = Merit(iterate.Position, iterate.Value, iterate.Constraints, Slacks);
        return new LineSearch(merit, slope + Dense.Dot(gradient, Direction), derivatives.ShortestLength(Direction))
        {
            Longest = longest,
        };
    }

    public double Try(double length) => iterate.Try(Direction, length) ? TrialMerit(length) : double.PositiveInfinity;

    public double TryCorrected(double length)
    {
        Row step = _primal[3],
            errors = _dual[6];
        for (var k = 0; k < _bands.Length; k++)
        {
            errors.Values[k] =
                iterate.TrialConstraints[k]
                - iterate.Constraints[k]
                - (length * Dense.Dot(derivatives.Jacobian[k], Direction));
        }

        step.Values.Clear();
        _system.Solve(step, errors);
        var correction = step.Largest();
        step.AddScaled(length, Direction);
        return correction > 0 && correction < length * Direction.Largest() && iterate.Try(step, 1)
            ? TrialMerit(length)
            : double.PositiveInfinity;
    }

    /// <summary>Moves the slacks and duals after the iterate has gone to the latest trial.</summary>
    public void Follow()
    {
        for (var j = 0; j < _bounds.Length; j++)
        {
            _bounds[j].MoveDuals(Origin[j], Direction.Values[j], iterate.Position.Values[j], Mu);
        }

        for (var k = 0; k < _bands.Length; k++)
        {
            _bands[k].MoveDuals(Slacks[k], SlackSteps[k], TrialSlacks[k], Mu);
            Slacks[k] = TrialSlacks[k];
        }
    }

    // A slack takes its constraint's own value where that lowers the merit, so an inactive constraint's curvature costs
    // nothing.
    private double TrialMerit(double length)
    {
        for (var k = 0; k < _bands.Length; k++)
        {
            var (value, slack) = (iterate.TrialConstraints[k], Slacks[k] + (length * SlackSteps[k]));
            TrialSlacks[k] =
                _bands[k].Surrounds(value) && Cost(k, value, value) < Cost(k, value, slack) ? value : slack;
        }

        return Merit(iterate.TrialPosition, iterate.TrialValue, iterate.TrialConstraints, TrialSlacks);
    }

    private double Cost(int k, double value, double slack) =>
        (Mu * _bands[k].Barrier(slack)) + (Weights[k] * Math.Abs(value - slack));

    private double Merit(Row position, double value, ReadOnlySpan<double> constraints, ReadOnlySpan<double> slacks)
    {
        var extra = 0.0;
        for (var j = 0; j < _bounds.Length; j++)
        {
            extra += Mu * _bounds[j].Barrier(position.Values[j]);
        }

        for (var k = 0; k < _bands.Length; k++)
        {
            extra += Cost(k, constraints[k], slacks[k]);
        }

        return value + extra;
    }
}
