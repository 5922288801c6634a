using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Adaptation.Judges;

/// <summary>
/// A weighted least-squares model of the latest evaluations: linear, then with squares, then a full quadratic, as
/// their number allows. It is fitted in the distribution's own coordinates, so it loses no digits as σ shrinks.
/// </summary>
internal sealed class Surrogate
{
    /// <summary>A fit costs O(n⁶), which is about a second at this size.</summary>
    public const int MostVariables = 40;

    private readonly SearchDistribution _distribution;
    private readonly int _n;
    private readonly int _fullTerms;
    private readonly Matrix _points;
    private readonly Matrix _vectors;
    private readonly Matrix _terms;
    private readonly Regression _regression;
    private readonly LuFactors _hessian;
    private double[] _values = [];
    private double[] _keys = [];
    private int[] _order = [];
    private long _added;
    private int _termCount;

    public Surrogate(SearchDistribution distribution)
    {
        (_distribution, _n) = (distribution, distribution.Mean.Length);
        _fullTerms = (_n * (_n + 3) / 2) + 1;
        (_points, _vectors, _terms) = (new Matrix(0, _n), new Matrix(2, _n), new Matrix(1, _fullTerms));
        (_regression, _hessian) = (new Regression(_fullTerms), new LuFactors(_n));
    }

    public bool CanFit => Count >= _n + 2;

    private int Count => (int)Math.Min(_added, _points.Rows);

    private bool HasOnlySquares => _termCount == (2 * _n) + 1;

    public void Reset(int size)
    {
        var capacity = Math.Max(2 * _fullTerms, size);
        _points.Resize(capacity);
        if (_values.Length < capacity)
        {
            (_values, _keys, _order) = (new double[capacity], new double[capacity], new int[capacity]);
        }

        _added = 0;
    }

    /// <summary>Adds an evaluation in place of the oldest, unless it failed.</summary>
    public void Add(Row sample, double value)
    {
        if (double.IsFinite(value))
        {
            var slot = (int)(_added++ % _points.Rows);
            _points[slot].CopyFrom(sample);
            _values[slot] = value;
        }
    }

    /// <summary>Fits the better three quarters of the points, with weights that fall from 20 to 1.</summary>
    public void Fit()
    {
        if (!CanFit)
        {
            return;
        }

        var (count, squares) = (Count, (2 * _n) + 1);
        _termCount =
            0.75 * count >= 1.1 * _fullTerms ? _fullTerms
            : 0.75 * count >= 1.1 * squares ? squares
            : _n + 1;
        for (var i = 0; i < count; i++)
        {
            (_keys[i], _order[i]) = (_values[i], i);
        }

        _keys.AsSpan(0, count).Sort(_order.AsSpan(0, count));
        var rows = Math.Min(count, (int)Math.Max(_termCount + 2, 0.75 * (count + 1)));
        _regression.Begin(rows, _termCount);
        for (var rank = 0; rank < rows; rank++)
        {
            _regression.SetRow(
                rank,
                TermsAt(_points[_order[rank]]),
                _keys[rank] - _keys[0],
                weight: 20 - (19.0 * rank / (rows - 1))
            );
        }

        _regression.Solve();
    }

    /// <summary>The model's value, up to a constant.</summary>
    public double ValueAt(Row sample) => Dense.Dot(TermsAt(sample), _regression.Coefficients);

    /// <summary>Kendall's τ-b between the true values and the model's, over the latest points.</summary>
    public double Agreement(int latest)
    {
        var count = CanFit ? Math.Min(latest, Count) : 0;
        var (sum, modelPairs, truePairs) = (0.0, 0.0, 0.0);
        for (var i = 0; i < count; i++)
        {
            _order[i] = (int)((_added - 1 - i) % _points.Rows);
            _keys[i] = ValueAt(_points[_order[i]]);
            for (var j = 0; j < i; j++)
            {
                var (model, truth) = (_keys[i].CompareTo(_keys[j]), _values[_order[i]].CompareTo(_values[_order[j]]));
                (sum, modelPairs, truePairs) = (
                    sum + (model * truth),
                    modelPairs + (model * model),
                    truePairs + (truth * truth)
                );
            }
        }

        return sum == 0 ? 0 : sum / Math.Sqrt(modelPairs * truePairs);
    }

    /// <summary>Writes the model's stationary point or, if it is linear, a point far downhill.</summary>
    public bool Minimise(Row sample)
    {
        if (!CanFit)
        {
            return false;
        }

        var z = _vectors[0];
        _regression.Coefficients.Slice(1, _n).CopyTo(z.Values);
        z.SetScaled(_termCount > _n + 1 ? -1 : -2 * _n / Math.Sqrt(Dense.Dot(z, z)), z);
        if (_termCount > _n + 1 && !DivideByHessian(z.Values))
        {
            return false;
        }

        FromModel(z, sample);
        return double.IsFinite(Dense.Dot(sample, sample));
    }

    private bool DivideByHessian(Span<double> z)
    {
        var coefficients = _regression.Coefficients;
        var cross = (2 * _n) + 1;
        for (var i = 0; i < _n; i++)
        {
            _hessian[i][i] = 2 * coefficients[1 + _n + i];
            for (var j = 0; j < i; j++)
            {
                _hessian[i][j] = _hessian[j][i] = HasOnlySquares ? 0 : coefficients[cross++];
            }
        }

        var isRegular = _hessian.Factorise(_n);
        if (isRegular)
        {
            _hessian.Solve(z);
        }

        return isRegular;
    }

    private Span<double> TermsAt(Row sample)
    {
        var z = ToModel(sample).Values;
        var terms = _terms[0].Values[.._termCount];
        terms[0] = 1;
        z.CopyTo(terms[1..]);
        for (int i = 0, cross = (2 * _n) + 1; i < _n && _termCount > _n + 1; i++)
        {
            terms[1 + _n + i] = z[i] * z[i];
            for (var j = 0; j < i && !HasOnlySquares; j++)
            {
                terms[cross++] = z[i] * z[j];
            }
        }

        return terms;
    }

    // A model of squares alone depends on the axes, so its coordinates are scaled but not turned.
    private Row ToModel(Row sample)
    {
        Row z = _vectors[1],
            mean = _distribution.Mean;
        for (var b = 0; b < z.Blocks; b++)
        {
            z[b] = (sample[b] - mean[b]) / _distribution.StepSize;
        }

        if (!HasOnlySquares)
        {
            _distribution.Shape.Whiten(z);
        }

        return z;
    }

    private void FromModel(Row z, Row sample)
    {
        var step = HasOnlySquares ? z : _vectors[1];
        if (!HasOnlySquares)
        {
            _distribution.Shape.Stretch(z, step);
        }

        sample.CopyFrom(_distribution.Mean);
        sample.AddScaled(_distribution.StepSize, step);
    }
}
