using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches.Gradients;
using Swarm.Operators.LocalSearches.Quadratic;

namespace Swarm.Operators.LocalSearches;

internal enum FirstHessian
{
    Scaled,
    Identity,
}

[Component(
    "sqp",
    "Sequential quadratic programming: each step solves a quadratic model within the bounds and linearised "
        + "constraints, with damped BFGS and an ℓ₁ merit line search.",
    Source = "Powell, Lecture Notes in Math. 630, 1978; Goldfarb, Idnani, Math. Program. 27, 1983"
)]
internal sealed class Sqp : GradientSearch, IMerit
{
    internal sealed record Options : DescentOptions
    {
        [Option(
            "The Hessian that it starts from: scaled to the box, the first gradient and the first step's curvature, "
                + "or the identity in the problem's own units."
        )]
        public FirstHessian Hessian { get; init; }
    }

    private readonly bool _scales;
    private readonly Subproblem _subproblem;
    private readonly Matrix _vectors;
    private readonly double[] _weights;
    private readonly double[] _changes;
    private readonly double[] _errors;
    private double _length;
    private bool _corrected;

    public Sqp(Options options, RunContext run)
        : base(run, options)
    {
        _scales = options.Hessian == FirstHessian.Scaled;
        _subproblem = new Subproblem(Iterate, Derivatives);
        _vectors = new Matrix(5, Iterate.Size);
        var count = Iterate.ConstraintCount;
        (_weights, _changes, _errors) = (new double[count], new double[count], new double[count]);
    }

    private QuadraticProgram Program => _subproblem.Program;

    private Row OldGradient => _vectors[0];

    // The second-order correction, in the basis.
    private Row Correction => _vectors[1];

    public double Try(double length)
    {
        _corrected = false;
        return Iterate.Try(Program.Step, length)
            ? Merit(Iterate.TrialValue, Iterate.TrialConstraints)
            : double.PositiveInfinity;
    }

    // Without this, the merit refuses good steps along a curved constraint (the Maratos effect).
    public double TryCorrected(double length)
    {
        if (!Program.Multipliers.AsSpan().ContainsAnyExcept(0))
        {
            return double.PositiveInfinity;
        }

        for (var k = 0; k < _errors.Length; k++)
        {
            _errors[k] = Iterate.TrialConstraints[k] - Iterate.Constraints[k] - (length * _changes[k]);
        }

        var step = _vectors[2];
        Program.Cancel(_errors, Correction);
        step.SetToRows(Program.Basis.Rows, Correction.Values);
        _corrected = step.Largest() < length * Program.Step.Largest();
        step.AddScaled(length, Program.Step);
        return _corrected && Iterate.Try(step, 1)
            ? Merit(Iterate.TrialValue, Iterate.TrialConstraints)
            : double.PositiveInfinity;
    }

    protected override void Start(double curvature)
    {
        Program.Reset(1 / curvature);
        for (var j = 0; !_scales && j < Iterate.Size; j++)
        {
            Program.Basis.Rows[j].Values[j] = 1 / Iterate.Units.Values[j];
        }

        Array.Clear(_weights);
    }

    protected override bool Advance()
    {
        if (!_subproblem.Solve(Derivatives.Gradient))
        {
            return false;
        }

        var direction = Program.Step;
        PenaltyWeights.Follow(_weights, Program.Multipliers);
        Derivatives.Lagrangian(Program.Multipliers, OldGradient);
        var slope = Dense.Dot(Derivatives.Gradient, direction);
        for (var k = 0; k < _weights.Length; k++)
        {
            _changes[k] = Dense.Dot(Derivatives.Jacobian[k], direction);
            slope += Penalty(k, Iterate.Constraints[k] + _changes[k]) - Penalty(k, Iterate.Constraints[k]);
        }

        var onlyBounds = _weights.Length == 0;
        var search = new LineSearch(
            Merit(Iterate.Value, Iterate.Constraints),
            slope,
            Derivatives.ShortestLength(direction)
        )
        {
            Longest = onlyBounds ? LengthToBound(direction.Values) : 1,
            Refines = onlyBounds,
        };
        _length = search.Run(this, Iterate);
        if (_length == 0)
        {
            Program.KeepBoundsAtRest(direction);
        }

        return _length > 0;
    }

    protected override void Learn(bool first)
    {
        Row change = _vectors[2],
            u = _vectors[3],
            v = _vectors[4];
        Derivatives.Lagrangian(Program.Multipliers, change);
        change.AddScaled(-1, OldGradient);
        v.SetToProduct(Program.Basis.Rows, change);
        u.SetScaled(_length, Program.Coordinates);
        if (_corrected)
        {
            u.AddScaled(1, Correction);
        }

        if (first && _scales)
        {
            var factor = Math.Sqrt(Rescaling(Dense.Dot(u, u), Dense.Dot(u, v)));
            Program.Scale(factor);
            u.SetScaled(1 / factor, u);
            v.SetScaled(factor, v);
        }

        // A step that the line search stretched has shown the curvature to be that much lower, which is no cause for
        // damping.
        Program.Basis.Update(Iterate.Step, u, v, Damping.LeastCurvature / Math.Max(1, _length));
        Program.KeepBoundsAtRest(Iterate.Step);
    }

    private double Penalty(int constraint, double value) =>
        _weights[constraint] * Math.Abs(Iterate.Excess(constraint, value));

    private double Merit(double value, ReadOnlySpan<double> constraints)
    {
        for (var k = 0; k < constraints.Length; k++)
        {
            value += Penalty(k, constraints[k]);
        }

        return value;
    }

    private double LengthToBound(ReadOnlySpan<double> direction)
    {
        var longest = double.PositiveInfinity;
        for (var j = 0; j < direction.Length; j++)
        {
            var length = double.MaxNative(Program.Lower[j] / direction[j], Program.Upper[j] / direction[j]);
            longest = direction[j] != 0 && length < longest ? length : longest;
        }

        return Math.Max(1, longest);
    }
}
