using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Swarm.Solving.Fitting;

/// <summary>
/// How well the data fix a fit's variables: the covariance s²·(JᵀJ)⁻¹, and what speaks against trusting it. Variables
/// are given by their places in the point.
/// </summary>
internal sealed record Uncertainty
{
    /// <summary>The decomposition takes D³ operations, which is seconds at this size.</summary>
    public const int MostVariables = 500;

    // Differences give the scaled Jacobian to about 1e-8, and that of a linear model to about 1e-11.
    private const double Singular = 1e-7;
    private const double SingularIfLinear = 1e-9;

    // Below this, the rounding in the search's own differences may keep it from the optimum.
    private const double NearlySingular = 1e-6;
    private const double Involved = 1e-3;
    private const double CloseCorrelation = 0.99;

    /// <summary>
    /// For each variable: NaN if it is fixed or discrete or none can be given, ∞ if the data leave it open.
    /// </summary>
    public required double[] StandardErrors { get; init; }

    public required int Observations { get; init; }

    /// <summary>Whether the value is a sum of squares, and not of a robust loss.</summary>
    public required bool IsOfSquares { get; init; }

    /// <summary>The observations, less the combinations of variables that they fix.</summary>
    public int Freedom { get; init; }

    /// <summary>Those that do not change the model.</summary>
    public int[] Idle { get; init; } = [];

    /// <summary>Those of which only a combination changes the model.</summary>
    public int[] Redundant { get; init; } = [];

    /// <summary>Those that a close correlation leaves with an error larger than their value.</summary>
    public int[] Entangled { get; init; } = [];

    /// <summary>Those that the data fix, but that cancel so nearly that rounding may spoil the search.</summary>
    public int[] IllConditioned { get; init; } = [];

    /// <summary>The residuals' size in units of sigma, if chance cannot explain how far that is from 1.</summary>
    public double? Misfit { get; init; }

    public bool HasTooManyVariables { get; init; }

    public static Uncertainty Of(DataFit fit, IReadOnlyList<Variable> variables, double[] point)
    {
        var errors = Array.ConvertAll(point, _ => double.NaN);
        int[] free = [.. Enumerable.Range(0, point.Length).Where(j => IsContinuous(variables[j]))];
        var found = new Uncertainty
        {
            StandardErrors = errors,
            Observations = fit.Observed.Count,
            IsOfSquares = fit.Loss == Loss.Squares,
        };
        if (free.Length is 0 or > MostVariables)
        {
            return found with { Freedom = fit.Observed.Count, HasTooManyVariables = free.Length > 0 };
        }

        var jacobian = new Jacobian(fit, variables, point, free);
        var (inverse, isOpen, rank) = Invert(jacobian);
        var freedom = fit.Observed.Count - rank;
        var variance = ResidualVariance.Of(fit, point, rank);
        var places = Enumerable.Range(0, free.Length).ToArray();
        foreach (var k in places)
        {
            errors[free[k]] = isOpen[k]
                ? double.PositiveInfinity
                : Math.Sqrt(variance * inverse[k, k]) / jacobian.Lengths[k];
        }

        var vague = Array.FindAll(places, k => !isOpen[k] && errors[free[k]] > Math.Abs(point[free[k]]));
        return found with
        {
            Freedom = freedom,
            Idle = Those(k => jacobian.Lengths[k] == 0),
            Redundant = Those(k => isOpen[k] && jacobian.Lengths[k] > 0),
            Entangled = Those(k => vague.Contains(k) && vague.Any(other => other != k && AreClose(k, other))),
            IllConditioned = Those(k => !isOpen[k] && Amplification(k) * NearlySingular > 1),
            Misfit = MisfitOf(fit, point, freedom),
        };

        int[] Those(Func<int, bool> holds) => [.. places.Where(holds).Select(k => free[k])];

        // The search's differences are a share of the variable's value, or of its range if that is less.
        double Amplification(int k)
        {
            var (variable, size) = (variables[free[k]], Math.Abs(point[free[k]]));
            var share = Math.Min(1, (variable.Upper - variable.Lower) / size);
            return Math.Max(Math.Sqrt(inverse[k, k]), jacobian.Terms[k] * share);
        }

        bool AreClose(int k, int other) =>
            Math.Abs(inverse[k, other]) > CloseCorrelation * Math.Sqrt(inverse[k, k] * inverse[other, other]);
    }

    private static bool IsContinuous(Variable variable) =>
        variable is { IsInteger: false, Values: null } && variable.Lower < variable.Upper;

    /// <summary>The pseudo-inverse of RᵀR, and which variables take part in a direction that changes nothing.</summary>
    private static (Matrix<double> Inverse, bool[] IsOpen, int Rank) Invert(Jacobian jacobian)
    {
        var (svd, size) = (jacobian.Triangle.Svd(), jacobian.Lengths.Length);
        var least = Math.Max(Math.Clamp(30 * jacobian.Roughness, SingularIfLinear, Singular), 3 * jacobian.Noise);
        var rank = svd.S.Count(value => value > least);
        var root = Matrix<double>.Build.Dense(size, size, (m, k) => m < rank ? svd.VT[m, k] / svd.S[m] : 0);
        bool[] isOpen =
        [
            .. Enumerable
                .Range(0, size)
                .Select(k => svd.VT.Column(k).Skip(rank).Any(part => Math.Abs(part) > Involved)),
        ];
        return (root.TransposeThisAndMultiply(root), isOpen, rank);
    }

    private static double? MisfitOf(DataFit fit, double[] point, int freedom)
    {
        if (fit.Sigma is not { } sigma || freedom < 1)
        {
            return null;
        }

        // The median has 37% of the efficiency of the sum of squares.
        var (ratio, worth) =
            fit.Loss == Loss.Squares
                ? (Math.Sqrt(fit.Value(point) / freedom), freedom)
                : (RobustSpread(fit, sigma, point, freedom), 0.37 * freedom);
        var chance = ChiSquared.CDF(worth, worth * ratio * ratio);
        return ratio is < 0.5 or > 1.5 && chance is < 1e-4 or > 1 - 1e-4 ? ratio : null;
    }

    /// <summary>
    /// The residuals' deviation from their median size, which outliers leave alone. A robust fit may pass through as
    /// many observations as it has variables, so those do not count.
    /// </summary>
    private static double RobustSpread(DataFit fit, IReadOnlyList<double> sigma, double[] point, int freedom)
    {
        const double NormalQuartile = 0.6744897501960817;
        var sizes = new double[fit.Observed.Count];
        fit.Predict(point, sizes);
        for (var i = 0; i < sizes.Length; i++)
        {
            sizes[i] = Math.Abs(fit.Observed[i] - sizes[i]) / sigma[i];
        }

        Array.Sort(sizes);
        return sizes[sizes.Length - freedom + ((freedom - 1) / 2)] / NormalQuartile;
    }
}
