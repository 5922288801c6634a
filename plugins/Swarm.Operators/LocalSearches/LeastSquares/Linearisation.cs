using System.Runtime.CompilerServices;
using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.LeastSquares;

/// <summary>
/// The residuals near a point as r + Jp, by forward differences. With J = QR and q = Qᵀr, ‖r + Jp‖² is ‖q + Rp‖² and
/// a constant, so all later work is small however many residuals there are.
/// </summary>
internal sealed class Linearisation(RunContext run, int[] free)
{
    // The root of the doubles' precision balances a difference's rounding against its truncation.
    private const double RelativeStep = 1.4901161193847656e-8;

    private readonly Matrix _columns = new(free.Length + 1, run.Space.Residuals);
    private readonly Triangle _factor = new(free.Length + 1);
    private readonly double[] _lengths = new double[free.Length];
    private readonly Points _probe = new(run, 1);

    /// <summary>The residuals at the point. The caller sets them.</summary>
    public Span<double> Residuals => _columns[free.Length].Values;

    /// <summary>The length of each column of J.</summary>
    public ReadOnlySpan<double> Lengths => _lengths;

    /// <summary>The rough length of the model's values, in which the residuals' rounding errors arise.</summary>
    public double Size { get; private set; }

    public ReadOnlySpan<double> Q => _factor.Column(free.Length)[..free.Length];

    /// <summary>The least ‖r + Jp‖, whatever the bounds.</summary>
    public double Floor => Math.Abs(_factor.Column(free.Length)[free.Length]);

    /// <summary>The least share of a column of J that those before it cannot make up for.</summary>
    public double Independence
    {
        get
        {
            var least = 1.0;
            for (var k = 0; k < free.Length; k++)
            {
                least = _lengths[k] > 0 ? Math.Min(least, Math.Abs(Column(k)[k]) / _lengths[k]) : least;
            }

            return least;
        }
    }

    /// <summary>A column of R, down to the diagonal.</summary>
    public ReadOnlySpan<double> Column(int k) => _factor.Column(k);

    /// <summary>Forgets the scales of the last point.</summary>
    public void Reset() => Size = 0;

    /// <summary>Takes J, at one evaluation for each free variable.</summary>
    /// <param name="point">Where.</param>
    /// <param name="widening">A factor for the steps. Wider ones are more exact for a model that is linear.</param>
    public void Update(Points point, double widening = 1)
    {
        var x = point[0].Values;
        for (var k = 0; k < free.Length; k++)
        {
            var step = widening * StepOf(k, x[free[k]]);
            if (!TryDifference(point, k, step) && !TryDifference(point, k, -step))
            {
                _columns[k].Values.Clear();
            }
        }

        _factor.Factorise(_columns, free.Length + 1);
        Size = Math.Sqrt(point.Value(0));
        for (var k = 0; k < free.Length; k++)
        {
            _lengths[k] = Math.Sqrt(Dense.Dot(Column(k), Column(k)));
            Size = Math.Max(Size, _lengths[k] * Math.Abs(x[free[k]]));
        }
    }

    // A coordinate near 0 says nothing of its scale. The move that would change the model by its own size does.
    private double StepOf(int k, double x)
    {
        var range = run.Space.Range.Values[free[k]];
        var typical = Size > 0 ? Size / _lengths[k] : 1e-4 * range;
        var step = RelativeStep * Math.Min(range, Math.Max(Math.Abs(x), typical));
        return Math.Max(step, 16 * Dense.Epsilon * Math.Abs(x));
    }

    private bool TryDifference(Points point, int k, double step)
    {
        var (j, x) = (free[k], point[0].Values[free[k]]);
        var moved = x + step;
        if (moved > run.Space.Upper.Values[j] || moved < run.Space.Lower.Values[j] || moved == x)
        {
            return false;
        }

        _probe[0].CopyFrom(point[0]);
        _probe[0].Values[j] = moved;
        run.EvaluateResiduals(_probe, 0).CopyTo(_columns[k].Values);
        SubtractAndScale(_columns[k], _columns[free.Length], 1 / (moved - x));
        return double.IsFinite(_probe.Value(0));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SubtractAndScale(Row column, Row residuals, double factor)
    {
        for (var b = 0; b < column.Blocks; b++)
        {
            column[b] = (column[b] - residuals[b]) * factor;
        }
    }
}
