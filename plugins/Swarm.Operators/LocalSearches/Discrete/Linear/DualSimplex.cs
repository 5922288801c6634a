using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Discrete.Linear;

/// <summary>
/// The dual simplex method with bounded variables (Chvátal, Linear Programming, 1983), on a dense tableau that gives
/// each basic variable, and the cost, in terms of the others. The rows' sums are variables too. Since all are bounded,
/// every basis is dual feasible, so after a change of bounds it goes on from where it was.
/// </summary>
internal sealed class DualSimplex
{
    /// <summary>How far a variable may miss its limits. The largest coefficient of each row is scaled to 1.</summary>
    public const double Tolerance = 1e-9;

    private readonly int _rows;
    private readonly int _columns;
    private readonly Matrix _original;
    private readonly Matrix _tableau;
    private readonly Limits[] _limits;
    private readonly double[] _values;
    private readonly double[] _resting;
    private readonly int[] _basic;
    private readonly int[] _nonbasic;
    private readonly double _costScale;
    private long _pivots;

    public DualSimplex(IntegerProgram program)
    {
        (_rows, _columns) = (program.Rows.Count, program.Costs.Length);
        (_original, _tableau) = (new Matrix(_rows + 1, _columns), new Matrix(_rows + 1, _columns));
        _limits = [.. program.Bounds, .. new Limits[_rows]];
        (_values, _resting) = (new double[_columns + _rows], new double[_columns]);
        (_basic, _nonbasic) = (new int[_rows], new int[_columns]);
        foreach (var (i, (coefficients, limits)) in program.Rows.Index())
        {
            var scale = Load(i, coefficients);
            var reach =
                1 + coefficients.Zip(program.Bounds, (a, x) => Math.Abs(a) * Math.Max(-x.Lower, x.Upper)).Sum() / scale;
            var (lower, upper) = (limits.Lower / scale, limits.Upper / scale);
            _limits[_columns + i] = new(
                Math.Max(lower, Math.Min(-reach, upper)),
                Math.Min(upper, Math.Max(reach, lower))
            );
        }

        // Equal costs would let the method cycle, so each is changed by a trifle of its own.
        _costScale = Load(_rows, program.Costs);
        for (var j = 0; j < _columns; j++)
        {
            _original[_rows].Values[j] +=
                1e-11 * (1 + (j * 0.6180339887 % 1)) / (program.Bounds[j].Upper - program.Bounds[j].Lower + 1);
        }

        Restart();
    }

    /// <summary>The arithmetic done so far, in about a nanosecond each. It is the same on every machine.</summary>
    public long Work { get; private set; }

    /// <summary>The variables of the latest solution.</summary>
    public ReadOnlySpan<double> Solution => _values.AsSpan(0, _columns);

    /// <summary>The bounds of a variable, which may be changed between solutions.</summary>
    public ref Limits BoundsOf(int variable) => ref _limits[variable];

    /// <summary>Returns false if no solution costs less than the cutoff, or the work reaches its limit first.</summary>
    public bool Solve(double cutoff, long mostWork)
    {
        // Rounding errors gather in the tableau.
        if (_pivots > 20L * (_rows + _columns))
        {
            Restart();
        }

        for (var cost = Rest(); cost * _costScale < cutoff && Work < mostWork;)
        {
            var (row, excess) = MostInfeasible();
            if (row < 0)
            {
                return true;
            }

            var column = Entering(row, excess);
            if (column < 0)
            {
                return false;
            }

            cost += Pivot(row, column, excess);
        }

        return false;
    }

    /// <summary>Stores a row, divided by its largest coefficient, and returns that.</summary>
    private double Load(int row, double[] coefficients)
    {
        var scale = coefficients.Max(Math.Abs) is var largest and > 0 ? largest : 1;
        for (var j = 0; j < _columns; j++)
        {
            _original[row].Values[j] = coefficients[j] / scale;
        }

        return scale;
    }

    private void Restart()
    {
        _pivots = 0;
        for (var j = 0; j < _columns; j++)
        {
            _nonbasic[j] = j;
        }

        for (var i = 0; i < _rows; i++)
        {
            _basic[i] = _columns + i;
            _tableau[i].CopyFrom(_original[i]);
        }

        _tableau[_rows].CopyFrom(_original[_rows]);
    }

    /// <summary>
    /// Rests each nonbasic variable on its cheaper bound, works out the others, and returns the cost.
    /// </summary>
    private double Rest()
    {
        var costs = _tableau[_rows].Values;
        for (var j = 0; j < _columns; j++)
        {
            var (lower, upper) = _limits[_nonbasic[j]];
            _resting[j] = _values[_nonbasic[j]] = costs[j] >= 0 ? lower : upper;
        }

        for (var i = 0; i < _rows; i++)
        {
            _values[_basic[i]] = Dense.Dot(_tableau[i].Values, _resting);
        }

        Work += 50 + ((_rows + 8L) * _columns / 2);
        return Dense.Dot(costs, _resting);
    }

    /// <summary>The row whose variable lies farthest outside its limits, and by how much it lies above them.</summary>
    private (int Row, double Excess) MostInfeasible()
    {
        var (row, most) = (-1, Tolerance);
        for (var i = 0; i < _rows; i++)
        {
            var (value, (lower, upper)) = (_values[_basic[i]], _limits[_basic[i]]);
            var excess = value - Math.Clamp(value, lower, upper);
            (row, most) = Math.Abs(excess) > Math.Abs(most) ? (i, excess) : (row, most);
        }

        return (row, most);
    }

    /// <summary>The column that can remove a row's excess at the least cost; −1 if none can.</summary>
    private int Entering(int row, double excess)
    {
        Span<double> slopes = _tableau[row].Values,
            costs = _tableau[_rows].Values;
        var (column, least) = (-1, double.PositiveInfinity);
        for (var j = 0; j < _columns; j++)
        {
            var (value, (lower, upper)) = (_values[_nonbasic[j]], _limits[_nonbasic[j]]);
            var canMove = slopes[j] * excess < 0 ? value < upper : value > lower;
            if (canMove && Math.Abs(slopes[j]) > Tolerance)
            {
                // The constant prefers a large pivot among columns that cost nothing.
                var ratio = (Math.Abs(costs[j]) + 1e-14) / Math.Abs(slopes[j]);
                (column, least) = ratio < least ? (j, ratio) : (column, least);
            }
        }

        return column;
    }

    /// <summary>Exchanges the variables of a row and a column. Returns the rise of the cost.</summary>
    private double Pivot(int row, int column, double excess)
    {
        var pivotRow = _tableau[row];
        var pivot = pivotRow.Values[column];
        var step = -excess / pivot;
        var rise = step * _tableau[_rows].Values[column];
        var (leaving, entering) = (_basic[row], _nonbasic[column]);
        _values[leaving] = excess > 0 ? _limits[leaving].Upper : _limits[leaving].Lower;
        _values[entering] += step;
        (_basic[row], _nonbasic[column]) = (entering, leaving);

        pivotRow.SetScaled(-1 / pivot, pivotRow);
        pivotRow.Values[column] = 1 / pivot;
        for (var i = 0; i <= _rows; i++)
        {
            var other = _tableau[i];
            var factor = other.Values[column];
            if (i == row || factor == 0)
            {
                continue;
            }

            if (i < _rows)
            {
                _values[_basic[i]] += factor * step;
            }

            other.Values[column] = 0;
            for (var b = 0; b < other.Blocks; b++)
            {
                other[b] += factor * pivotRow[b];
            }

            Work += 5 + (_columns / 4);
        }

        Work += 50 + (5L * (_rows + _columns));
        _pivots++;
        return rise;
    }
}
