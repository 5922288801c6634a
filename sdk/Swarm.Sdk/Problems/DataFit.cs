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

    /// <summary>The objective: the sum of the squares of the <see cref="Residuals"/>.</summary>
    public double Value(ReadOnlySpan<double> x)
    {
        var sum = 0.0;
        foreach (var residual in Residuals(x))
        {
            sum += residual * residual;
        }

        return sum;
    }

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
        var (residuals, sigma) = (_residuals, Sigma);
        Predict(x, residuals);
        for (var i = 0; i < residuals.Length; i++)
        {
            var residual = sigma is null ? _observed[i] - residuals[i] : (_observed[i] - residuals[i]) / sigma[i];
            residuals[i] = Loss == Loss.Squares ? residual : Shrink(residual);
        }

        x.CopyTo(_point);
        return residuals;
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
