using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches.Interpolation;

namespace Swarm.Operators.LocalSearches;

[Component(
    "trust-region",
    "Steps to the minimum of a quadratic that passes through its points, within a radius that follows the model's "
        + "success. A step costs one evaluation and no gradient. It takes a constraint for a wall.",
    Source = "After Powell, The NEWUOA software, 2006, and The BOBYQA algorithm, 2009"
)]
internal sealed class TrustRegion : LocalSearch
{
    internal sealed record Options : RestartOptions
    {
        [Option("The first radius, as a share of each variable's range.", Min = 1e-12, Max = 0.25)]
        public double Radius { get; init; } = 0.1;

        [Option("The radius at which it ends.", Min = 1e-15, Max = 0.25)]
        public double LeastRadius { get; init; } = 1e-10;

        [Option(
            "The model's most points; at least 2n + 1, and at most (n + 1)(n + 2)/2.",
            Min = 1,
            Max = 5000,
            Default = "min(6*D, 5000)"
        )]
        public required int Points { get; init; }
    }

    // A step solves a system of all the points, which takes about a second at this size.
    private const int MostVariables = 500;

    private readonly Options _options;
    private readonly UnitCube _cube;
    private readonly QuadraticModel _model;
    private readonly BallStep _ballStep;
    private readonly Matrix _vectors;

    // Δ, and its floor ρ, which falls only when the model is known to be good at that scale.
    private double _radius;
    private double _resolution;

    public TrustRegion(Options options, RunContext run)
    {
        (_options, _cube) = (options, new UnitCube(run));
        var n = _cube.Size;
        if (n > MostVariables)
        {
            throw new InputException(
                $"'trust-region' takes at most {MostVariables} free variables, but the problem has {n}. Use 'l-bfgs-b'."
            );
        }

        _model = new QuadraticModel(n, Math.Clamp(options.Points, (2 * n) + 1, (n + 1) * (n + 2) / 2));
        (_ballStep, _vectors) = (new BallStep(n), new Matrix(2, n));
    }

    private Row Step => _vectors[0];

    private Row Trial => _vectors[1];

    public override void Improve(RunContext run, Points start)
    {
        if (!_cube.Begin(start, Trial, out var value))
        {
            return;
        }

        _radius = _resolution = _options.Radius;
        _model.Restart(Trial, value, _resolution, _cube);
        while (true)
        {
            if (_model.Fit() && Advance())
            {
                continue;
            }

            var spread = _model.Spread;
            if (
                _resolution <= _options.LeastRadius
                || spread == 0
                || _options.AreHopeless(run, new Fitness(0, _model.Least), spread)
            )
            {
                return;
            }

            (_radius, _resolution) = (0.5 * _resolution, Math.Max(0.1 * _resolution, _options.LeastRadius));
            _radius = Math.Max(_radius, _resolution);
            if (!_model.Fit())
            {
                Trial.CopyFrom(_model.Centre);
                _model.Restart(Trial, _model.Least, _resolution, _cube);
            }
        }
    }

    // Returns false when nothing more can be gained at this resolution.
    private bool Advance()
    {
        var promised = _ballStep.Find(_model, _radius, Step);
        var length = Math.Sqrt(Dense.Dot(Step, Step));
        var ratio = -1.0;
        if (length >= 0.5 * _resolution && promised > 0)
        {
            var (before, value) = (_model.Least, EvaluateStep());
            ratio = (before - value) / promised;
            SetRadius(
                ratio < 0.1 ? 0.5 * length
                : ratio < 0.7 ? Math.Max(0.5 * _radius, length)
                : Math.Max(0.5 * _radius, 2 * length)
            );
            _model.Include(Trial, value, _radius);
        }
        else
        {
            SetRadius(0.1 * _radius);
        }

        return ratio >= 0.1 || MendGeometry() || ratio > 0 || Math.Max(_radius, length) > 1.01 * _resolution;
    }

    // A poor step may be the fault of a point that was left far behind.
    private bool MendGeometry()
    {
        var (farthest, distance) = _model.Farthest();
        if (distance <= Math.Max(2 * _radius, 5 * _resolution) || !_model.Fit())
        {
            return false;
        }

        _model.FindReplacement(farthest, Math.Max(Math.Min(0.1 * distance, _radius), _resolution), Step);
        _model.Replace(farthest, Trial, EvaluateStep());
        return true;
    }

    private double EvaluateStep()
    {
        var trial = Trial;
        for (var b = 0; b < trial.Blocks; b++)
        {
            trial[b] = Lanes.Clamp(_model.Centre[b] + Step[b], 0, 1);
        }

        return _cube.Evaluate(Trial);
    }

    private void SetRadius(double radius) => _radius = radius <= 1.5 * _resolution ? _resolution : radius;
}
