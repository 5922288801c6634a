using MathNet.Numerics.LinearAlgebra;

namespace Swarm.Solving.Fitting;

/// <summary>The derivatives of a fit's model, divided by sigma, at one point, by central differences.</summary>
internal sealed class Jacobian
{
    // A step must change the model by between these shares of its size. Rounding or curvature spoils any other.
    private const double LeastChange = 1e-8;
    private const double MostChange = 1e-4;
    private const double FirstStep = 1e-5;
    private const int MostTries = 10;
    private const double Rounding = 2.2e-16;

    // Up to this ratio of the second difference to the first, curvature leaves a central difference 8 digits.
    private const double Straight = 1e-4;

    private readonly DataFit _fit;
    private readonly IReadOnlyList<Variable> _variables;
    private readonly double[] _point;
    private readonly double[] _centre;
    private readonly double[] _below;
    private readonly double _size;

    public Jacobian(DataFit fit, IReadOnlyList<Variable> variables, double[] point, int[] free)
    {
        (_fit, _variables, _point) = (fit, variables, point);
        (_centre, _below) = (new double[fit.Observed.Count], new double[fit.Observed.Count]);
        Predict(point, _centre);
        _size = Math.Max(Length(_centre), Math.Sqrt(fit.Value(point)));
        var found = Array.ConvertAll(free, Column);
        var columns = Array.ConvertAll(found, column => column.Values);
        Lengths = Array.ConvertAll(columns, Length);

        // Terms that cancel round as their own size says, not as the model's. The second difference holds that noise.
        Terms = [.. free.Select((j, k) => Lengths[k] > 0 ? Lengths[k] * Math.Abs(point[j]) / _size : 0)];
        var terms = Math.Max(1, Terms.Max());
        var moving = found.Where((_, k) => Lengths[k] > 0).DefaultIfEmpty((Values: [], Change: 1, Bend: 0)).ToList();
        Noise = moving.Max(column => double.MinNumber(Rounding * terms, column.Bend) / column.Change);
        Roughness = moving.Max(column =>
            double.IsNaN(column.Bend) ? 1 : Math.Max(Rounding * terms, column.Bend) / column.Change
        );
        Triangle = Factorise(columns, Lengths);
    }

    /// <summary>The length of each column; 0 for a variable that changes nothing.</summary>
    public double[] Lengths { get; }

    /// <summary>R of J = QR, with J's columns scaled to length 1.</summary>
    public Matrix<double> Triangle { get; }

    /// <summary>Each column's length times its variable, as a multiple of the model's size.</summary>
    public double[] Terms { get; }

    /// <summary>The share of a column that is likely to be rounding, at worst.</summary>
    public double Noise { get; }

    /// <summary>The share of a column that rounding or curvature could be. It is tiny for a linear model.</summary>
    public double Roughness { get; }

    private (double[] Values, double Change, double Bend) Column(int j)
    {
        var column = new double[_centre.Length];
        var step = FirstStep * (_point[j] == 0 ? 1e-3 : Math.Abs(_point[j]));
        var (change, bend) = Difference(j, step, column);

        // A step that leaps over a whole peak shows in the second difference alone.
        if (double.MaxNumber(change, bend) is var effect and > MostChange)
        {
            // Along a straight line a shorter step would only add rounding.
            if (!(bend <= Straight * change))
            {
                step = Math.Max(step * FirstStep / effect, 1e-13 * Math.Abs(_point[j]));
                (change, bend) = Difference(j, step, column);
            }

            return (column, change, bend);
        }

        // A value near 0 says nothing of the variable's scale.
        var tries = 0;
        for (; change < LeastChange && tries < MostTries; tries++)
        {
            (change, bend) = Difference(j, step *= 100, column);
        }

        // On a plateau, only a step that reaches its edge changes anything, and that is no slope.
        if (change < 1e-4 * LeastChange || (tries > 0 && bend > 0.1 * change))
        {
            Array.Clear(column);
        }

        return (column, change, bend);
    }

    /// <summary>Returns the sizes of the first and the second difference, as shares of the model's.</summary>
    private (double Change, double Bend) Difference(int j, double step, double[] column)
    {
        var (up, down) = (Move(j, step, column), -Move(j, -step, _below));
        if (up + down == 0)
        {
            Array.Clear(column);
            return (0, 0);
        }

        var (bend, share) = (0.0, up / (up + down));
        for (var i = 0; i < column.Length; i++)
        {
            var offLine = ((1 - share) * (column[i] - _centre[i])) + (share * (_below[i] - _centre[i]));
            bend += offLine * offLine;
            column[i] = (column[i] - _below[i]) / (up + down);
        }

        // A difference to one side cannot show a bend.
        var isCentral = up > 0 && down > 0;
        return (Length(column) * (up + down) / 2 / _size, isCentral ? Math.Sqrt(bend) / _size : double.NaN);
    }

    /// <summary>Returns how far it moved: less at a bound, and not at all where the model has no value.</summary>
    private double Move(int j, double step, double[] values)
    {
        double[] moved = [.. _point];
        moved[j] = Math.Clamp(_point[j] + step, _variables[j].Lower, _variables[j].Upper);
        Predict(moved, values);
        if (double.IsFinite(Length(values)))
        {
            return moved[j] - _point[j];
        }

        _centre.CopyTo(values, 0);
        return 0;
    }

    private void Predict(double[] point, double[] values)
    {
        _fit.Predict(point, values);
        for (var i = 0; _fit.Sigma is { } sigma && i < values.Length; i++)
        {
            values[i] /= sigma[i];
        }
    }

    // Modified Gram–Schmidt works in place, and gives as good an R as reflections do.
    private static Matrix<double> Factorise(double[][] columns, double[] lengths)
    {
        var r = Matrix<double>.Build.Dense(columns.Length, columns.Length);
        foreach (var (j, column) in columns.Index())
        {
            var length = Length(column);
            r[j, j] = length > 0 ? length / lengths[j] : 0;
            for (var k = j + 1; k < columns.Length && length > 0; k++)
            {
                var (other, along) = (columns[k], Dot(column, columns[k]) / length);
                r[j, k] = lengths[k] > 0 ? along / lengths[k] : 0;
                var share = along / length;
                for (var i = 0; i < other.Length; i++)
                {
                    other[i] -= share * column[i];
                }
            }
        }

        return r;
    }

    private static double Length(double[] x) => Math.Sqrt(Dot(x, x));

    private static double Dot(double[] x, double[] y)
    {
        var sum = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }
}
