using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// The normal distribution N(m, σ²C) of CMA-ES, and its update. Samples come from the Cholesky factor of C, which
/// searches as well as the symmetric root and needs no eigenvectors (Krause, Arbonès, Igel, NIPS 2016).
/// </summary>
internal sealed class SearchDistribution(int n)
{
    // The unit is the range of a variable. Wider samples mostly land on the bounds, where selection tells the mean
    // little.
    private const double WidestDeviation = 1.0 / 3;
    private const double NarrowestDeviation = 1e-16;

    private readonly Cholesky _factor = new(n);
    private readonly Matrix _vectors = new(5, n);
    private readonly Matrix _normals = new(0, n);
    private readonly Matrix _steps = new(0, n);
    private double _pathVariance;
    private double _changeSinceFactor;

    public Row Mean => _vectors[0];

    /// <summary>σ.</summary>
    public double StepSize { get; private set; }

    public Matrix Covariance { get; } = new(n, n);

    // p_σ and p_c.
    private Row StepPath => _vectors[1];

    private Row CovariancePath => _vectors[2];

    /// <summary>Starts afresh around <see cref="Mean"/>, for so many samples per generation.</summary>
    public void Reset(double stepSize, int size)
    {
        (StepSize, _pathVariance, _changeSinceFactor) = (stepSize, 0, 0);
        Covariance.SetToIdentity(1);
        _factor.Rows.SetToIdentity(1);
        StepPath.Values.Clear();
        CovariancePath.Values.Clear();
        _normals.Resize(size);
        _steps.Resize(size);
    }

    /// <summary>
    /// Draws one of the generation's samples, m + σ·y with y = Uᵀz. The row lasts until the next draw.
    /// </summary>
    public Row Sample(int index, RandomSource random)
    {
        random.Normals(n).Values.CopyTo(_normals[index].Values);
        _steps[index].SetToRows(_factor.Rows, _normals[index].Values);
        var sample = _vectors[3];
        sample.CopyFrom(Mean);
        sample.AddScaled(StepSize, _steps[index]);
        if (sample.Values.ContainsAnyExceptInRange(BoxFolding.Least, BoxFolding.Most))
        {
            Repair(sample, _steps[index], _normals[index]);
        }

        return sample;
    }

    /// <summary>
    /// Learns from the samples, best first. Returns false when the distribution has become too narrow or too thin to go
    /// on.
    /// </summary>
    public bool Update(StrategyConstants constants, ReadOnlySpan<int> ranking)
    {
        Row meanStep = _vectors[3],
            meanNormal = _vectors[4];
        meanStep.Values.Clear();
        meanNormal.Values.Clear();
        for (var rank = 0; rank < constants.Weights.Length; rank++)
        {
            meanStep.AddScaled(constants.Weights[rank], _steps[ranking[rank]]);
            meanNormal.AddScaled(constants.Weights[rank], _normals[ranking[rank]]);
        }

        Mean.AddScaled(StepSize, meanStep);
        var (stepRate, pathRate) = (constants.StepRate, constants.PathRate);
        StepPath.SetScaled(1 - stepRate, StepPath);
        StepPath.AddScaled(Math.Sqrt(stepRate * (2 - stepRate) * constants.Mass), meanNormal);
        _pathVariance += stepRate * (2 - stepRate) * (1 - _pathVariance);
        var length = Math.Sqrt(Dense.Dot(StepPath, StepPath)) / constants.ExpectedLength;

        // h_σ: while σ is far too small, the path stalls so that C does not stretch in its place.
        var stalled = length / Math.Sqrt(_pathVariance) >= 1.4 + (2.0 / (n + 1));
        CovariancePath.SetScaled(1 - pathRate, CovariancePath);
        CovariancePath.AddScaled(stalled ? 0 : Math.Sqrt(pathRate * (2 - pathRate) * constants.Mass), meanStep);
        AdaptCovariance(constants, ranking, lostVariance: stalled ? pathRate * (2 - pathRate) : 0);

        var widest = 0.0;
        for (var j = 0; j < n; j++)
        {
            widest = Math.Max(widest, Covariance[j].Values[j]);
        }

        StepSize = Math.Min(
            StepSize * ScalarMath.Exp(stepRate / constants.StepDamping * (length - 1)),
            WidestDeviation / Math.Sqrt(widest)
        );
        return StepSize * Math.Sqrt(widest) > NarrowestDeviation && Refactorise(constants);
    }

    // The update learns from the clamped sample, cut to a length that the distribution could have drawn (Hansen, INRIA
    // RR-7748, 2011).
    private void Repair(Row sample, Row step, Row normal)
    {
        for (var b = 0; b < sample.Blocks; b++)
        {
            sample[b] = Lanes.Clamp(sample[b], BoxFolding.Least, BoxFolding.Most);
            normal[b] = step[b] = (sample[b] - Mean[b]) / StepSize;
        }

        _factor.SolveTransposed(normal);
        var share = Math.Min(1, (Math.Sqrt(n) + (2.0 * n / (n + 2))) / Math.Sqrt(Dense.Dot(normal, normal)));
        step.SetScaled(share, step);
        normal.SetScaled(share, normal);
    }

    // C ← (1 − c₁ − c_μ)·C + c₁·p·pᵀ + c_μ·Σ wᵢ·yᵢ·yᵢᵀ.
    private void AdaptCovariance(StrategyConstants constants, ReadOnlySpan<int> ranking, double lostVariance)
    {
        Covariance.Scale(1 - (constants.RankOneRate * (1 - lostVariance)) - constants.RankMuRate);
        Covariance.AddOuter(constants.RankOneRate, CovariancePath, CovariancePath);
        for (var rank = 0; rank < constants.Weights.Length; rank++)
        {
            Covariance.AddOuter(
                constants.RankMuRate * constants.Weights[rank],
                _steps[ranking[rank]],
                _steps[ranking[rank]]
            );
        }
    }

    // Waiting until C has changed by 1/(10n) keeps the cost at O(n²) per sample.
    private bool Refactorise(StrategyConstants constants)
    {
        _changeSinceFactor += constants.RankOneRate + constants.RankMuRate;
        if (_changeSinceFactor < 0.1 / n)
        {
            return true;
        }

        _changeSinceFactor = 0;
        _factor.Load(Covariance);
        return _factor.Factorise();
    }
}
