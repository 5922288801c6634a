namespace Swarm.Operators.Fronts;

/// <summary>
/// Scales the objectives by the intercepts of the plane through the extreme points, measured from the least values of
/// the whole run (Deb, Jain, IEEE Trans. Evol. Comput. 18(4), 2014; Blank, Deb, Roy, EMO 2019).
/// </summary>
internal sealed class Hyperplane
{
    // An intercept below this share of the greatest value seen is taken for 0.
    private const double Tiny = 1e-9;

    private readonly double[] _ideal;
    private readonly double[] _worst;
    private readonly double[] _intercepts;
    private readonly double[] _greatest;
    private readonly Matrix _extremes;
    private readonly Matrix _system;
    private bool _hasExtremes;

    public Hyperplane(int objectives)
    {
        _ideal = [.. Enumerable.Repeat(double.PositiveInfinity, objectives)];
        _worst = [.. Enumerable.Repeat(double.NegativeInfinity, objectives)];
        _intercepts = [.. Enumerable.Repeat(1.0, objectives)];
        _greatest = new double[objectives];
        (_extremes, _system) = (new Matrix(objectives, objectives), new Matrix(objectives, objectives + 1));
    }

    /// <summary>Takes in the points of a generation, of which the first front is feasible.</summary>
    public void Update(Points points, ReadOnlySpan<int> all, ReadOnlySpan<int> firstFront)
    {
        points.Least(all, _ideal);
        points.Greatest(all, _worst);
        if (!_hasExtremes)
        {
            _intercepts.AsSpan().Clear();
            FillGaps(points, all);
        }

        FindExtremes(points, firstFront);
        if (!Intersect())
        {
            _intercepts.AsSpan().Clear();
            FillGaps(points, firstFront);
        }

        FillGaps(points, all);
    }

    public void Normalise(ReadOnlySpan<double> f, Span<double> scaled)
    {
        for (var m = 0; m < f.Length; m++)
        {
            scaled[m] = (f[m] - _ideal[m]) / Unit(m);
        }
    }

    private double Unit(int objective) => _intercepts[objective] > 0 ? _intercepts[objective] : 1;

    private bool IsTiny(double intercept, int objective) =>
        !(intercept > Tiny * (_worst[objective] - _ideal[objective]));

    /// <summary>Replaces each intercept that is tiny by the greatest value of some points.</summary>
    private void FillGaps(Points points, ReadOnlySpan<int> indices)
    {
        _ideal.CopyTo(_greatest, 0);
        points.Greatest(indices, _greatest);
        for (var m = 0; m < _ideal.Length; m++)
        {
            _intercepts[m] = IsTiny(_intercepts[m], m) ? _greatest[m] - _ideal[m] : _intercepts[m];
        }
    }

    // The earlier extremes compete too, or the plane would waver as points come and go.
    private void FindExtremes(Points points, ReadOnlySpan<int> front)
    {
        for (var axis = 0; axis < _ideal.Length; axis++)
        {
            var extreme = _extremes[axis].Values;
            var least = _hasExtremes ? Achievement(extreme, axis) : double.NaN;
            foreach (var index in front)
            {
                var achievement = Achievement(points.Objectives(index), axis);
                if (!(achievement >= least))
                {
                    least = achievement;
                    points.Objectives(index).CopyTo(extreme);
                }
            }
        }

        _hasExtremes = true;
    }

    /// <summary>max(f′ on the axis, 10⁶·f′ off it), which is least for the point that is nearest to the axis.</summary>
    private double Achievement(ReadOnlySpan<double> f, int axis)
    {
        var most = 0.0;
        for (var m = 0; m < f.Length; m++)
        {
            var scaled = (f[m] - _ideal[m]) / Unit(m);
            most = double.MaxNative(
                most,
                m == axis ? scaled
                    : scaled < 1e-3 ? 0
                    : 1e6 * scaled
            );
        }

        return most;
    }

    /// <summary>Solves E·b = 1 by Gauss and Jordan; the intercepts are 1/b. Returns whether all are usable.</summary>
    private bool Intersect()
    {
        var count = _ideal.Length;
        for (var row = 0; row < count; row++)
        {
            Normalise(_extremes[row].Values, _system[row].Values);
            _system[row].Values[count] = 1;
        }

        var isUsable = Eliminate();
        for (var m = 0; m < count && isUsable; m++)
        {
            var intercept = Unit(m) * _system[m].Values[m] / _system[m].Values[count];
            isUsable = !IsTiny(intercept, m);
            _intercepts[m] = Math.Min(intercept, _worst[m] - _ideal[m]);
        }

        return isUsable;
    }

    /// <summary>Makes the system diagonal, unless it is singular.</summary>
    private bool Eliminate()
    {
        for (var column = 0; column < _system.Rows; column++)
        {
            var best = column;
            for (var row = column + 1; row < _system.Rows; row++)
            {
                best = Math.Abs(_system[row].Values[column]) > Math.Abs(_system[best].Values[column]) ? row : best;
            }

            Row pivot = _system[column],
                other = _system[best];
            for (var b = 0; b < pivot.Blocks; b++)
            {
                (pivot[b], other[b]) = (other[b], pivot[b]);
            }

            if (!(Math.Abs(pivot.Values[column]) > 1e-12))
            {
                return false;
            }

            for (var row = 0; row < _system.Rows; row++)
            {
                other = _system[row];
                var factor = row == column ? 0 : other.Values[column] / pivot.Values[column];
                for (var b = 0; b < other.Blocks; b++)
                {
                    other[b] -= factor * pivot[b];
                }
            }
        }

        return true;
    }
}
