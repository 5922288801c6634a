namespace Swarm.Solving.Fitting;

/// <summary>The factor s² of a fit's covariance s²·(JᵀJ)⁻¹.</summary>
internal static class ResidualVariance
{
    /// <summary>
    /// 1 for squares with known uncertainties. Otherwise K²·Σψ²/(n − p)/(mean ψ′)², where ψ is half the slope of the
    /// loss and K = 1 + p/n·var ψ′/(mean ψ′)² (Huber, Robust Statistics, 1981). For squares that is S/(n − p).
    /// </summary>
    public static double Of(DataFit fit, double[] point, int p)
    {
        var n = fit.Observed.Count;
        if (fit.Loss == Loss.Squares)
        {
            return fit.Sigma is not null ? 1 : n > p ? fit.Value(point) / (n - p) : double.NaN;
        }

        var predicted = new double[n];
        fit.Predict(point, predicted);
        var (pulls, slopes, squaredSlopes) = (0.0, 0.0, 0.0);
        for (var i = 0; i < n; i++)
        {
            var residual = (fit.Observed[i] - predicted[i]) / (fit.Sigma?[i] ?? 1);
            var (weight, slope) = Influence(fit.Loss, residual / fit.LossScale * (residual / fit.LossScale));
            pulls += weight * residual * weight * residual;
            (slopes, squaredSlopes) = (slopes + slope, squaredSlopes + (slope * slope));
        }

        var mean = slopes / n;
        var correction = 1 + ((double)p / n * ((squaredSlopes / n / (mean * mean)) - 1));
        return n > p && mean > 0 ? correction * correction * pulls / (n - p) / (mean * mean) : double.NaN;
    }

    // ψ(r)/r and ψ′(r), for z = (r/scale)².
    private static (double Weight, double Slope) Influence(Loss loss, double z) =>
        loss switch
        {
            Loss.Huber => z <= 1 ? (1, 1) : (1 / Math.Sqrt(z), 0),
            Loss.SoftL1 => (1 / Math.Sqrt(1 + z), 1 / ((1 + z) * Math.Sqrt(1 + z))),
            _ => (1 / (1 + z), (1 - z) / ((1 + z) * (1 + z))),
        };
}
