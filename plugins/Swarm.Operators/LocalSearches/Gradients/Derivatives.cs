using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>
/// The gradients of the objective and the constraints at an iterate, by finite differences evaluated as one batch.
/// </summary>
internal sealed class Derivatives(RunContext run, Iterate iterate)
{
    private const double ForwardStep = 1.5e-8;
    private const double CentralStep = 6e-6;

    private readonly Points _probes = new(run, 0);
    private readonly Matrix _vectors = new(2, iterate.Size);
    private readonly double[] _offsets = new double[2 * iterate.Size];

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

        return (Central ? 1e-15 : 0.1 * ForwardStep) / longest;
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

        _probes.Resize(count);
        PlaceProbes();
        run.Evaluate(_probes);
        iterate.OpenBox();
        if (!Central && AnyProbeFailed())
        {
            // The other side may still have a value.
            Central = true;
            return Estimate(reserve);
        }

        for (var j = 0; j < iterate.Size; j++)
        {
            Differentiate(j);
        }

        return true;
    }

    private void PlaceProbes()
    {
        var point = iterate.Point;
        ReadOnlySpan<double> lower = run.Space.Lower.Values,
            upper = run.Space.Upper.Values,
            units = iterate.Units.Values;
        for (var j = 0; j < units.Length; j++)
        {
            var variable = iterate.Variables[j];
            var (x, low, high) = (point.Values[variable], lower[variable], upper[variable]);
            var magnitude = Magnitude(x, high - low);
            Fineness.Values[j] = units[j] / magnitude;
            var step = double.MinNative((Central ? CentralStep : ForwardStep) * magnitude, 0.25 * (high - low));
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

    private void Place(int probe, Row point, int variable, double coordinate, double unit)
    {
        var row = _probes[probe];
        row.CopyFrom(point);
        row.Values[variable] = coordinate;
        _offsets[probe] = (coordinate - point.Values[variable]) / unit;
    }

    private bool AnyProbeFailed()
    {
        for (var probe = 0; probe < _probes.Count; probe++)
        {
            if (!double.IsFinite(_probes.Value(probe)))
            {
                return true;
            }
        }

        return false;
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
        Gradient.Values[j] = Slope(iterate.Value, _probes.Value(first), _probes.Value(second));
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
        if (double.IsFinite(_probes.Value(probe)))
        {
            return false;
        }

        (_offsets[probe] > 0 ? iterate.Ceiling : iterate.Floor).Values[j] = iterate.Position.Values[j];
        return true;
    }
}
