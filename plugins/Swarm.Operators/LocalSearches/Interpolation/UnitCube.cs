namespace Swarm.Operators.LocalSearches.Interpolation;

/// <summary>
/// The problem as one number over the unit cube of its free real variables. That is the objective, with +∞ where a
/// constraint is broken; but from a start that breaks one, it is the violation.
/// </summary>
internal sealed class UnitCube(RunContext run)
{
    private readonly int[] _variables = FreeVariables.Continuous(run.Space);
    private readonly Points _points = new(run, 1);
    private bool _seeksFeasible;

    public int Size => _variables.Length;

    /// <summary>Gives the start's coordinates and value. Returns false if there is nothing to search.</summary>
    public bool Begin(Points start, Row unit, out double value)
    {
        var space = run.Space;
        _points.Copy(0, start, 0);
        space.Clamp(_points[0]);
        for (var j = 0; j < Size; j++)
        {
            var variable = _variables[j];
            unit.Values[j] =
                (_points[0].Values[variable] - space.Lower.Values[variable]) / space.Range.Values[variable];
        }

        _seeksFeasible = start.Violation(0) > 0;
        value = ValueOf(0);
        return Size > 0 && double.IsFinite(value);
    }

    public double Evaluate(Row unit)
    {
        _points.Resize(1);
        Place(0, unit);
        run.Evaluate(_points);
        return ValueOf(0);
    }

    /// <summary>Evaluates the rows from the second on, as one batch.</summary>
    public void EvaluateAfterFirst(Matrix units, Span<double> values)
    {
        _points.Resize(values.Length - 1);
        for (var i = 1; i < values.Length; i++)
        {
            _points[i - 1].CopyFrom(_points[0]);
            Place(i - 1, units[i]);
        }

        run.Evaluate(_points);
        for (var i = 1; i < values.Length; i++)
        {
            values[i] = ValueOf(i - 1);
        }
    }

    private void Place(int index, Row unit)
    {
        var space = run.Space;
        for (var j = 0; j < Size; j++)
        {
            var variable = _variables[j];
            var x = space.Lower.Values[variable] + (unit.Values[j] * space.Range.Values[variable]);
            _points[index].Values[variable] =
                unit.Values[j] < 1 ? Math.Min(x, space.Upper.Values[variable]) : space.Upper.Values[variable];
        }
    }

    private double ValueOf(int index) =>
        _seeksFeasible ? _points.Violation(index)
        : _points.Violation(index) == 0 ? _points.Value(index)
        : double.PositiveInfinity;
}
