using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Interpolation;

/// <summary>
/// A quadratic through some points of the unit cube, around the best of them. Where they are too few to fix it, its
/// Hessian changes as little as it can, in the Frobenius norm (Powell, Math. Program. 100, 2004).
/// </summary>
internal sealed class QuadraticModel(int n, int capacity)
{
    private readonly Matrix _points = new(capacity, n);
    private readonly double[] _values = new double[capacity];

    // The points less the centre, divided by the scale.
    private readonly Matrix _offsets = new(capacity, n);
    private readonly Matrix _vectors = new(3, n);
    private readonly Matrix _solutions = new(2, capacity + n + 1);
    private readonly LuFactors _system = new(capacity + n + 1);
    private int _count;
    private int _best;
    private double _scale;
    private bool? _isFitted;

    public Row Centre => _points[_best];

    public double Least => _values[_best];

    /// <summary>How far the worst point lies above the best.</summary>
    public double Spread
    {
        get
        {
            var highest = Least;
            foreach (var value in _values.AsSpan(0, _count))
            {
                highest = Math.Max(highest, value);
            }

            return highest - Least;
        }
    }

    public Row Gradient => _vectors[0];

    public Matrix Hessian { get; } = new(n, n);

    // The unknowns: a weight for each point, the gradient, and the constant.
    private int Unknowns => _count + n + 1;

    /// <summary>Begins with a point and two more on each axis through it.</summary>
    public void Restart(Row centre, double value, double radius, UnitCube cube)
    {
        (_count, _best, _values[0], _isFitted) = ((2 * n) + 1, 0, value, null);
        Hessian.SetToIdentity(0);
        for (var i = 0; i < _count; i++)
        {
            _points[i].CopyFrom(centre);
        }

        for (var j = 0; j < n; j++)
        {
            var x = centre.Values[j];
            _points[1 + j].Values[j] = x + radius <= 1 ? x + radius : x - (2 * radius);
            _points[1 + n + j].Values[j] = x - radius >= 0 ? x - radius : x + (2 * radius);
        }

        var values = _values.AsSpan(0, _count);
        cube.EvaluateAfterFirst(_points, values);
        var highest = value;
        for (var i = 0; i < _count; i++)
        {
            highest = double.IsFinite(values[i]) ? Math.Max(highest, values[i]) : highest;
            _best = values[i] < Least ? i : _best;
        }

        values.Replace(double.PositiveInfinity, highest);
    }

    /// <summary>Brings the model up to date with its points. Returns false if they lie too flat for that.</summary>
    public bool Fit() => _isFitted ??= Factorise() && Interpolate();

    public (int Index, double Distance) Farthest()
    {
        var farthest = (Index: _best, Distance: 0.0);
        for (var i = 0; i < _count; i++)
        {
            var distance = Rows.Distance(_points[i], Centre);
            farthest = distance > farthest.Distance ? (i, distance) : farthest;
        }

        return farthest;
    }

    /// <summary>Adds a point while there is room; else it replaces the one that it makes most needless.</summary>
    public void Include(Row point, double value, double radius)
    {
        if (!double.IsFinite(value))
        {
            return;
        }

        var lagrange = _solutions[0].Values[..Unknowns];
        var novelty = SetLagrangeValues(point, lagrange);
        if (_count < capacity && novelty > 1e-4)
        {
            Replace(_count++, point, value);
            return;
        }

        var centre = value < Least ? point : Centre;
        var (leaving, highest) = (-1, 0.0);
        for (var i = 0; i < _count; i++)
        {
            var remoteness = Math.Max(1, Rows.Distance(_points[i], centre) / radius);
            var score = Math.Abs(lagrange[i]) * remoteness * remoteness * remoteness;
            (leaving, highest) = score > highest && (i != _best || value < Least) ? (i, score) : (leaving, highest);
        }

        if (leaving >= 0)
        {
            Replace(leaving, point, value);
        }
    }

    /// <summary>A point that has no value is taken to be level with the centre.</summary>
    public void Replace(int index, Row point, double value)
    {
        _best = value < Least ? index : _best;
        _points[index].CopyFrom(point);
        (_values[index], _isFitted) = (double.IsFinite(value) ? value : Least, null);
    }

    /// <summary>
    /// A step of some length at which a point's Lagrange function is large, so that the points stay well spread when
    /// it moves there. It tries both ways along that function's gradient, and along the line to every point.
    /// </summary>
    public void FindReplacement(int index, double length, Row step)
    {
        var weights = _solutions[0].Values[..Unknowns];
        weights.Clear();
        weights[index] = 1;
        _system.Solve(weights);
        Row slope = _vectors[1], candidate = _vectors[2];
        weights.Slice(_count, n).CopyTo(slope.Values);
        var highest = -1.0;
        for (var k = 0; k < 2 * _count; k++)
        {
            var direction = k / 2 == _best ? slope : _offsets[k / 2];
            var factor = (k % 2 == 0 ? length : -length) / Math.Max(1e-300, Math.Sqrt(Dense.Dot(direction, direction)));
            for (var b = 0; b < candidate.Blocks; b++)
            {
                candidate[b] = Lanes.Clamp(factor * direction[b], -Centre[b], 1 - Centre[b]);
            }

            var lagrange = Dense.Dot(slope, candidate) / _scale;
            for (var i = 0; i < _count; i++)
            {
                lagrange += weights[i] * HalfSquare(Dense.Dot(_offsets[i], candidate) / _scale);
            }

            if (Math.Abs(lagrange) > highest)
            {
                highest = Math.Abs(lagrange);
                step.CopyFrom(candidate);
            }
        }
    }

    private static double HalfSquare(double x) => 0.5 * x * x;

    // [[A, Y, 1], [Yᵀ, 0, 0], [1ᵀ, 0, 0]], with Aᵢⱼ = ½(yᵢ·yⱼ)².
    private bool Factorise()
    {
        _scale = Farthest().Distance;
        for (var i = 0; i < _count; i++)
        {
            SetOffset(_offsets[i], _points[i]);
        }

        for (var k = _count; k < Unknowns; k++)
        {
            _system[k].Clear();
        }

        for (var i = 0; i < _count; i++)
        {
            var row = _system[i];
            SetTerms(row, _offsets[i]);
            for (var k = _count; k < Unknowns; k++)
            {
                _system[k][i] = row[k];
            }
        }

        return _system.Factorise(Unknowns);
    }

    // The Hessian changes by Σ λᵢ·yᵢ·yᵢᵀ, which makes up for what it left unexplained.
    private bool Interpolate()
    {
        var solution = _solutions[0].Values[..Unknowns];
        var product = _vectors[1];
        solution.Clear();
        for (var i = 0; i < _count; i++)
        {
            product.SetToRows(Hessian, _offsets[i].Values);
            solution[i] = _values[i] - Least - (0.5 * _scale * _scale * Dense.Dot(product, _offsets[i]));
        }

        _system.Solve(solution);
        for (var i = 0; i < _count; i++)
        {
            Hessian.AddOuter(solution[i] / _scale / _scale, _offsets[i], _offsets[i]);
        }

        solution.Slice(_count, n).CopyTo(Gradient.Values);
        Gradient.SetScaled(1 / _scale, Gradient);
        return double.IsFinite(Dense.Dot(solution, solution));
    }

    // Returns Powell's β as a share of ½‖y‖⁴. It is near 0 for a point that tells the model nothing new.
    private double SetLagrangeValues(Row point, Span<double> lagrange)
    {
        var offset = _vectors[1];
        var terms = _solutions[1].Values[..Unknowns];
        SetOffset(offset, point);
        SetTerms(terms, offset);
        terms.CopyTo(lagrange);
        _system.Solve(lagrange);
        return 1 - (Dense.Dot(terms, lagrange) / HalfSquare(Dense.Dot(offset, offset)));
    }

    private void SetOffset(Row offset, Row point)
    {
        var centre = Centre;
        for (var b = 0; b < offset.Blocks; b++)
        {
            offset[b] = (point[b] - centre[b]) / _scale;
        }
    }

    private void SetTerms(Span<double> terms, Row offset)
    {
        for (var i = 0; i < _count; i++)
        {
            terms[i] = HalfSquare(Dense.Dot(_offsets[i], offset));
        }

        offset.Values.CopyTo(terms[_count..]);
        terms[_count + n] = 1;
    }
}
