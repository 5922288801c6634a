using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.LeastSquares;

/// <summary>Minimises ‖r + Jp‖² + μ‖Sp‖² over the steps p that stay in the box, by QR of R stacked on √μ·S.</summary>
internal sealed class DampedStep(SearchSpace space, int[] free, Linearisation model)
{
    private readonly Matrix _stacked = new(free.Length + 1, 2 * free.Length);
    private readonly Triangle _factor = new(free.Length + 1);
    private readonly bool[] _isHeld = new bool[free.Length];
    private readonly double[] _step = new double[free.Length];
    private readonly double[] _work = new double[free.Length];

    /// <summary>The step p, for each free variable.</summary>
    public ReadOnlySpan<double> Step => _step;

    /// <summary>Writes x + p, and returns the gain ‖r‖² − ‖r + Jp‖² that the linear model predicts for it.</summary>
    public double Take(Row from, double damping, ReadOnlySpan<double> scales, Row to)
    {
        to.CopyFrom(from);
        for (var k = 0; k < free.Length; k++)
        {
            var (j, downhill) = (free[k], -Dense.Dot(model.Column(k), model.Q));
            _isHeld[k] =
                downhill > 0 ? from.Values[j] >= space.Upper.Values[j] : from.Values[j] <= space.Lower.Values[j];
            _step[k] = 0;
        }

        do
        {
            SolveForOthers(Math.Sqrt(damping), scales);
        } while (HoldThoseThatLeave(from.Values, to.Values));

        _work.AsSpan().Clear();
        AddProduct(_work, heldOnly: false);
        return -(2 * Dense.Dot(_work, model.Q)) - Dense.Dot(_work, _work);
    }

    private void SolveForOthers(double rootOfDamping, ReadOnlySpan<double> scales)
    {
        var count = 0;
        for (var k = 0; k < free.Length; k++)
        {
            if (!_isHeld[k])
            {
                var column = _stacked[count++].Values;
                column.Clear();
                model.Column(k).CopyTo(column);
                column[free.Length + k] = rootOfDamping * (scales[k] > 0 ? scales[k] : 1);
            }
        }

        var right = _stacked[count].Values;
        right.Clear();
        model.Q.CopyTo(right);
        AddProduct(right, heldOnly: true);
        _factor.Factorise(_stacked, count + 1);
        _factor.Minimise(_work.AsSpan(0, count));
        for (int k = 0, next = 0; k < free.Length; k++)
        {
            _step[k] = _isHeld[k] ? _step[k] : _work[next++];
        }
    }

    private bool HoldThoseThatLeave(ReadOnlySpan<double> from, Span<double> to)
    {
        var anyLeft = false;
        for (var k = 0; k < free.Length; k++)
        {
            var (j, wanted) = (free[k], from[free[k]] + _step[k]);
            if (!_isHeld[k])
            {
                var (lower, upper) = (space.Lower.Values[j], space.Upper.Values[j]);
                to[j] = Math.Clamp(wanted, lower, upper);
                _step[k] = to[j] - from[j];
                _isHeld[k] = wanted < lower || wanted > upper;
                anyLeft |= _isHeld[k];
            }
        }

        return anyLeft;
    }

    // Adds Rp.
    private void AddProduct(Span<double> sum, bool heldOnly)
    {
        for (var k = 0; k < free.Length; k++)
        {
            var column = model.Column(k);
            for (var i = 0; i < column.Length && (_isHeld[k] || !heldOnly); i++)
            {
                sum[i] += column[i] * _step[k];
            }
        }
    }
}
