using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>
/// Where a gradient search stands, and the points that it tries from there. The search sees the free variables only,
/// each divided by the power of two below its range: that makes all ranges alike, and rounds nothing. Every constraint
/// is a band Low ≤ c ≤ High, an equality's being its tolerance.
/// </summary>
internal sealed class Iterate
{
    private const int Here = 0;
    private const int Tried = 1;
    private const int Kept = 2;

    private readonly RunContext _run;
    private readonly Points _points;
    private readonly Matrix _positions;
    private readonly Matrix _vectors;

    public Iterate(RunContext run, bool keepsMatrix = true)
    {
        var space = run.Space;
        (_run, Variables, ConstraintCount) = (
            run,
            FreeVariables.Continuous(space, keepsMatrix),
            space.Inequalities + space.Equalities
        );
        (_points, _positions, _vectors) = (new Points(run, 3), new Matrix(3, Size), new Matrix(6, Size));
        foreach (var (j, variable) in Variables.Index())
        {
            Units.Values[j] = Math.ScaleB(1, Math.Clamp(Math.ILogB(space.Range.Values[variable]), -1022, 1023));
            Lower.Values[j] = space.Lower.Values[variable] / Units.Values[j];
            Upper.Values[j] = space.Upper.Values[variable] / Units.Values[j];
        }
    }

    /// <summary>The problem's numbers of the free variables.</summary>
    public int[] Variables { get; }

    public int Size => Variables.Length;

    public int ConstraintCount { get; }

    /// <summary>What each variable is divided by.</summary>
    public Row Units => _vectors[0];

    public Row Lower => _vectors[1];

    public Row Upper => _vectors[2];

    /// <summary>
    /// The lower bounds of the next step's end: those of the box, or the position where the problem fails just below
    /// it.
    /// </summary>
    public Row Floor => _vectors[3];

    /// <summary>The upper bounds of the next step's end, like <see cref="Floor"/>.</summary>
    public Row Ceiling => _vectors[4];

    /// <summary>The latest move.</summary>
    public Row Step => _vectors[5];

    public Row Position => _positions[Here];

    /// <summary>The position as the problem sees it, with all variables.</summary>
    public Row Point => _points[Here];

    public double Value => _points.Value(Here);

    public double Violation => _points.Violation(Here);

    public ReadOnlySpan<double> Constraints => _points.Constraints(Here);

    public Row TrialPosition => _positions[Tried];

    public double TrialValue => _points.Value(Tried);

    public ReadOnlySpan<double> TrialConstraints => _points.Constraints(Tried);

    public double Low(int constraint) =>
        constraint < _run.Space.Inequalities ? double.NegativeInfinity : -_run.Space.EqualityTolerance;

    public double High(int constraint) => constraint < _run.Space.Inequalities ? 0 : _run.Space.EqualityTolerance;

    /// <summary>How far a value lies above its constraint's band or, if negative, below it.</summary>
    public double Excess(int constraint, double value) => value - Math.Clamp(value, Low(constraint), High(constraint));

    /// <summary>Returns false if there is nothing to move, or the start failed to evaluate.</summary>
    public bool Begin(Points start)
    {
        _points.Copy(Here, start, 0);
        _run.Space.Clamp(Point);
        _points[Tried].CopyFrom(Point);
        for (var j = 0; j < Size; j++)
        {
            Position.Values[j] = Point.Values[Variables[j]] / Units.Values[j];
        }

        OpenBox();
        return Size > 0 && double.IsFinite(Value);
    }

    public void OpenBox()
    {
        Floor.CopyFrom(Lower);
        Ceiling.CopyFrom(Upper);
    }

    /// <summary>
    /// Evaluates position + length·direction, cut to the bounds. Returns false if that fails, or no evaluation is left.
    /// </summary>
    public bool Try(Row direction, double length)
    {
        if (_run.Remaining == 0)
        {
            return false;
        }

        Row from = Position,
            to = TrialPosition,
            floor = Floor,
            ceiling = Ceiling;
        for (var b = 0; b < to.Blocks; b++)
        {
            // A step that was meant to end on a bound must not stop a rounding error short of it.
            var step = length * direction[b];
            var reach = (1 + (4 * Dense.Epsilon)) * step;
            to[b] = Lanes.Select(
                reach <= floor[b] - from[b],
                floor[b],
                Lanes.Select(reach >= ceiling[b] - from[b], ceiling[b], from[b] + step)
            );
        }

        Span<double> point = _points[Tried].Values,
            units = Units.Values;
        for (var j = 0; j < units.Length; j++)
        {
            point[Variables[j]] = to.Values[j] * units[j];
        }

        _run.Evaluate(_points, [Tried]);
        return double.IsFinite(TrialValue);
    }

    /// <summary>Takes a step whatever its merit, unless <see cref="Try"/> fails.</summary>
    public bool TryMove(Row step)
    {
        if (!Try(step, 1))
        {
            return false;
        }

        Keep();
        Move();
        return true;
    }

    /// <summary>Remembers the latest trial for <see cref="Move"/>.</summary>
    public void Keep()
    {
        _points.Copy(Kept, _points, Tried);
        _positions[Kept].CopyFrom(TrialPosition);
    }

    /// <summary>Goes to the trial that was kept.</summary>
    public void Move()
    {
        Row step = Step,
            from = Position,
            to = _positions[Kept];
        for (var b = 0; b < step.Blocks; b++)
        {
            step[b] = to[b] - from[b];
        }

        from.CopyFrom(to);
        _points.Copy(Here, _points, Kept);
    }
}
