using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>
/// The gradients of the objective and the constraints at an iterate, by finite differences.
/// </summary>
internal sealed class Derivatives(RunContext run, Iterate iterate)
{
    private const double ForwardStep = 1.5e-8;
    private const double CentralStep = 6e-6;

    private readonly AxisProbes _probes = new(run, 2 * iterate.Size);
    private readonly Resolution _resolution = new(run, iterate);
    private readonly Matrix _vectors = new(3, iterate.Size);
    private readonly double[] _offsets = new double[2 * iterate.Size];
    private double _rounding;
    private double _bend;
    private bool _hasMeasured;

    /// <summary>Whether its steps widen if results are rounded, and narrow if the objective bends sharply.</summary>
    public bool Adapts { get; init; }

    /// <summary>Whether differences are central, which doubles their cost and gains about three digits.</summary>
    public bool Central { get; set; }

    public Row Gradient => _vectors[0];

    /// <summary>The constraints' gradients, one per row.</summary>
    public Matrix Jacobian { get; } = new(iterate.ConstraintCount, iterate.Size);

    // One over the magnitude of each scaled variable.
    private Row Fineness => _vectors[1];

    /// <summary>
    /// What a difference step is a share of: max(1, |x|) on an ordinary box. The range takes the place of the 1 where
    /// it is tiny or huge, and tempers |x| where the box is narrow and far from zero.
    /// </summary>
    public static double Magnitude(double x, double range)
    {
        var unit =
            range < 0.01 ? range
            : range > 1e6 ? 1e-6 * range
            : 1;
        var size = Math.Abs(x) <= 100 * range ? Math.Abs(x) : Math.Sqrt(Math.Abs(x)) * Math.Sqrt(100 * range);
        return size > unit ? size : unit;
    }

    /// <summary>
    /// The multiple of a direction below which a step is too short for these differences to guide it.
    /// </summary>
    public double ShortestLength(Row direction)
    {
        var longest = 0.0;
        ReadOnlySpan<double> steps = direction.Values,
            fineness = Fineness.Values;
        for (var j = 0; j < steps.Length; j++)
        {
            var share = Math.Abs(steps[j]) * fineness[j];
            longest = share > longest ? share : longest;
        }

        return (
                _rounding > 0 ? 0.01 * _rounding
                : Central ? 1e-15
                : _bend > 0 ? 0.1 * Math.Clamp(BalancedStep(), 1e-4 * ForwardStep, ForwardStep)
                : 0.1 * ForwardStep
            ) / longest;
    }

    /// <summary>Begins a search, with the finest forward differences.</summary>
    public void Reset() => (Central, _rounding, _bend, _hasMeasured) = (false, 0, 0, false);

    /// <summary>Notes the objective's curvature along the latest step, once the gradient at its end is known.</summary>
    public void NoteStep()
    {
        if (Adapts && iterate.ConstraintCount == 0)
        {
            var change = _vectors[2];
            change.AddScaled(-1, Gradient);
            var bend = Math.Sqrt(Dense.Dot(change, change) / Dense.Dot(iterate.Step, iterate.Step));
            _bend = Math.Max(0.8 * _bend, double.IsFinite(bend) ? bend : 0);
        }
    }

    /// <summary>∇f + Σ λₖ·∇cₖ.</summary>
    public void Lagrangian(ReadOnlySpan<double> multipliers, Row gradient)
    {
        gradient.CopyFrom(Gradient);
        gradient.AddRows(Jacobian, multipliers);
    }

    /// <summary>Returns false, and evaluates nothing, if that would leave fewer evaluations than the reserve.</summary>
    public bool Estimate(int reserve)
    {
        var count = Central ? 2 * iterate.Size : iterate.Size;
        if (run.Remaining < count + reserve)
        {
            return false;
        }

        _vectors[2].CopyFrom(Gradient);
        PlaceProbes();
        _probes.Evaluate(iterate.Point, count);
        iterate.OpenBox();
        if (!Central && _probes.Values[..count].Contains(double.PositiveInfinity))
        {
            // The other side may still have a value.
            Central = true;
            return Estimate(reserve);
        }

        for (var j = 0; j < iterate.Size; j++)
        {
            Differentiate(j);
        }

        if (Adapts && !_hasMeasured && LooksRounded() && run.Remaining >= Resolution.Cost + count + reserve)
        {
            (_hasMeasured, _rounding) = (true, _resolution.Measure());
            return _rounding == 0 || Estimate(reserve);
        }

        return true;
    }

    // A constraint may well involve few variables, so it counts only if it has no slope at all.
    private bool LooksRounded()
    {
        for (var k = 0; k < Jacobian.Rows; k++)
        {
            if (Jacobian[k].Largest() == 0)
            {
                return true;
            }
        }

        return 2 * Gradient.Values.Count(0.0) > iterate.Size;
    }

    private void PlaceProbes()
    {
        var point = iterate.Point;
        ReadOnlySpan<double> lower = run.Space.Lower.Values,
            upper = run.Space.Upper.Values,
            units = iterate.Units.Values;

        // The best steps are the square and the cube root of the precision, which the usual ones take to be a double's.
        var share =
            _rounding == 0 ? (Central ? CentralStep : ForwardStep)
            : Central ? 0.3 * ScalarMath.Cbrt(_rounding)
            : Math.Sqrt(_rounding);
        var balanced = Central || _rounding > 0 ? double.PositiveInfinity : BalancedStep();
        for (var j = 0; j < units.Length; j++)
        {
            var variable = iterate.Variables[j];
            var (x, low, high) = (point.Values[variable], lower[variable], upper[variable]);
            var magnitude = Magnitude(x, high - low);
            Fineness.Values[j] = units[j] / magnitude;
            var step = double.MinNative(share * magnitude, 0.25 * (high - low));
            step = Math.Min(step, Math.Max(balanced * units[j], 1e-4 * ForwardStep * magnitude));
            step = x + step <= high ? step : -step;
            Place(j, point, variable, x + step, units[j]);
            if (Central)
            {
                Place(
                    units.Length + j,
                    point,
                    variable,
                    x - step >= low && x - step <= high ? x - step : x + (2 * step),
                    units[j]
                );
            }
        }
    }

    // Where the errors from the curvature and from rounding are equal (Gill, Murray, Saunders, Wright, 1983). The value
    // is uncertain by its own last bit, and by what the last bits of the coordinates do to it.
    private double BalancedStep()
    {
        var uncertainty = Dense.Epsilon * (Math.Abs(iterate.Value) + Gradient.Largest());
        return _bend > 0 ? 4 * Math.Sqrt(uncertainty / _bend) : double.PositiveInfinity;
    }

    private void Place(int probe, Row point, int variable, double coordinate, double unit)
    {
        _probes[probe] = (variable, coordinate);
        _offsets[probe] = (coordinate - point.Values[variable]) / unit;
    }

    // The slope at the iterate of the parabola through it and two probes, or of the line through one.
    private void Differentiate(int j)
    {
        var (first, second) = (j, Central ? iterate.Size + j : j);
        if (Central)
        {
            first = WallOff(j, first) ? second : first;
            second = WallOff(j, iterate.Size + j) ? first : second;
        }

        var (a, b) = (_offsets[first], _offsets[second]);
        var (weightA, weightB) = a == b ? (1 / a, 0) : (b / (a * (b - a)), a / (b * (a - b)));
        Gradient.Values[j] = Slope(iterate.Value, _probes.Values[first], _probes.Values[second]);
        for (var k = 0; k < Jacobian.Rows; k++)
        {
            Jacobian[k].Values[j] = Slope(
                iterate.Constraints[k],
                _probes.Constraints(first)[k],
                _probes.Constraints(second)[k]
            );
        }

        double Slope(double here, double atA, double atB) =>
            (weightA * (atA - here)) + (weightB * (atB - here)) is var slope && double.IsFinite(slope) ? slope : 0;
    }

    // Where a probe failed, the next step treats that side as a bound, and so slides along the region without values.
    private bool WallOff(int j, int probe)
    {
        if (double.IsFinite(_probes.Values[probe]))
        {
            return false;
        }

        (_offsets[probe] > 0 ? iterate.Ceiling : iterate.Floor).Values[j] = iterate.Position.Values[j];
        return true;
    }
}
