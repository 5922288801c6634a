using System.Runtime.CompilerServices;

namespace Swarm.Sdk;

/// <summary>What a residual r costs, with z = (r/scale)². All but the first limit the pull of an outlier.</summary>
public enum Loss
{
    /// <summary>r².</summary>
    Squares,

    /// <summary>scale²·z up to z = 1, then scale²·(2√z − 1).</summary>
    Huber,

    /// <summary>2·scale²·(√(1 + z) − 1).</summary>
    SoftL1,

    /// <summary>scale²·ln(1 + z).</summary>
    Cauchy,
}

/// <summary>Observations, and a model that predicts them from a point. One thread uses an instance at a time.</summary>
/// <param name="observed">The observations.</param>
public abstract class DataFit(IReadOnlyList<double> observed)
{
    private readonly double[] _observed = observed as double[] ?? [.. observed];
    private double[] _residuals = [];
    private double[] _point = [];

    /// <summary>The observations.</summary>
    public IReadOnlyList<double> Observed => _observed;

    /// <summary>What a plot calls them.</summary>
    public string ObservedName { get; init; } = "y";

    /// <summary>
    /// The uncertainty of each, by which its residual is divided; null if they are alike and unknown.
    /// </summary>
    public IReadOnlyList<double>? Sigma { get; init; }

    /// <summary>What a residual costs.</summary>
    public Loss Loss { get; init; }

    /// <summary>The size of residual from which a robust loss takes hold.</summary>
    public double LossScale { get; init; } = 1;

    /// <summary>
    /// What a plot puts along its horizontal axis, one number for each observation; null for their order.
    /// </summary>
    public IReadOnlyList<double>? Abscissa { get; init; }

    /// <summary>What a plot calls that.</summary>
    public string AbscissaName { get; init; } = "x";

    /// <summary>Writes the model's value for each observation.</summary>
    public abstract void Predict(ReadOnlySpan<double> x, Span<double> predicted);

    /// <summary>
    /// The model between the observations, along the <see cref="Abscissa"/>, for a plot. If it is empty, the plot joins
    /// the predictions.
    /// </summary>
    public virtual IReadOnlyList<(double X, double Y)> Curve(ReadOnlySpan<double> x) => [];

    /// <summary>The objective: the sum of the squares of the <see cref="Residuals"/>.</summary>
    public double Value(ReadOnlySpan<double> x) => SumOfSquares(Residuals(x));

    /// <summary>
    /// (observed − predicted)/sigma, shrunk so that each one's square is its loss. They are valid until the next call,
    /// and asking again for the same point costs nothing.
    /// </summary>
    public ReadOnlySpan<double> Residuals(ReadOnlySpan<double> x)
    {
        if (x.SequenceEqual(_point))
        {
            return _residuals;
        }

        if (_point.Length != x.Length)
        {
            (_point, _residuals) = (new double[x.Length], new double[_observed.Length]);
        }

        // Until the model has returned, no point has these residuals.
        _point[0] = double.PositiveInfinity;
        Predict(x, _residuals);
        Compare(_residuals);
        x.CopyTo(_point);
        return _residuals;
    }

    // Four sums do not wait for each other. A fit may be over before the runtime would optimise these loops.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumOfSquares(ReadOnlySpan<double> r)
    {
        var (a, b, c, d) = (0.0, 0.0, 0.0, 0.0);
        for (; r.Length >= 4; r = r[4..])
        {
            (a, b, c, d) = (a + (r[0] * r[0]), b + (r[1] * r[1]), c + (r[2] * r[2]), d + (r[3] * r[3]));
        }

        foreach (var last in r)
        {
            a += last * last;
        }

        return a + b + (c + d);
    }

    /// <summary>Turns predictions into residuals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compare(double[] values)
    {
        var (observed, sigma) = (_observed, Sigma);
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = observed[i] - values[i];
        }

        for (var i = 0; sigma is not null && i < values.Length; i++)
        {
            values[i] /= sigma[i];
        }

        for (var i = 0; Loss != Loss.Squares && i < values.Length; i++)
        {
            values[i] = Shrink(values[i]);
        }
    }

    private double Shrink(double residual)
    {
        var z = residual / LossScale * (residual / LossScale);
        var cost = Loss switch
        {
            Loss.Huber => z <= 1 ? z : (2 * Math.Sqrt(z)) - 1,
            Loss.SoftL1 => 2 * z / (Math.Sqrt(1 + z) + 1),
            _ => z < 1e-8 ? z : ScalarMath.Log(1 + z),
        };
        return Math.CopySign(LossScale * Math.Sqrt(cost), residual);
    }
}
