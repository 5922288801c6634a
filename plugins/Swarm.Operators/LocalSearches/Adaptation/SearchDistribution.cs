using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>The normal distribution N(m, σ²C) of CMA-ES, and its update.</summary>
internal sealed class SearchDistribution(int n, Shape shape, BoxFolding box)
{
    // The unit is the range of a variable. Wider samples mostly land on the bounds, where selection tells the mean
    // little.
    private const double WidestDeviation = 1.0 / 3;
    private const double NarrowestDeviation = 1e-16;

    private readonly Matrix _vectors = new(5, n);
    private readonly Matrix _normals = new(0, n);
    private readonly Matrix _steps = new(0, n);
    private bool[] _isAltered = [];
    private double _pathVariance;

    public Row Mean => _vectors[0];

    /// <summary>σ.</summary>
    public double StepSize { get; set; }

    public Shape Shape => shape;

    public BoxFolding Box => box;

    // p_σ and p_c.
    private Row StepPath => _vectors[1];

    private Row CovariancePath => _vectors[2];

    /// <summary>σ·√C_jj.</summary>
    public double Deviation(int variable) => StepSize * Math.Sqrt(shape.Variance(variable));

    /// <summary>The y of one of the generation's samples.</summary>
    public Row Step(int index) => _steps[index];

    /// <summary>Starts afresh around <see cref="Mean"/>, for so many samples per generation.</summary>
    public void Reset(double stepSize, int size)
    {
        (StepSize, _pathVariance) = (stepSize, 0);
        shape.Reset();
        StepPath.Values.Clear();
        CovariancePath.Values.Clear();
        _normals.Resize(size);
        _steps.Resize(size);
        _isAltered = _isAltered.Length < size ? new bool[size] : _isAltered;
    }

    /// <summary>Draws one of the generation's samples, m + σ·y. The row lasts until the next draw.</summary>
    public Row Sample(int index, RandomSource random)
    {
        random.Normals(n).Values.CopyTo(_normals[index].Values);
        shape.Stretch(_normals[index], _steps[index]);
        _isAltered[index] = false;
        return Place(index);
    }

    /// <summary>
    /// Takes a given point for a sample. If it lies far out, it is drawn in to the length of a fresh one.
    /// </summary>
    public Row Inject(int index, Row point, RandomSource random)
    {
        var length = Aim(index, point);
        var fresh = random.Normals(n);
        Shorten(index, length > Math.Sqrt(n) ? Math.Sqrt(Dense.Dot(fresh, fresh)) / length : 1);
        return Place(index);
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
        var isRegular = shape.Refresh(constants.RankOneRate + constants.RankMuRate);

        var widest = 0.0;
        for (var j = 0; j < n; j++)
        {
            widest = Math.Max(widest, shape.Variance(j));
        }

        StepSize = Math.Min(
            StepSize * ScalarMath.Exp(stepRate / constants.StepDamping * (length - 1)),
            WidestDeviation / Math.Sqrt(widest)
        );
        return isRegular && StepSize * Math.Sqrt(widest) > NarrowestDeviation;
    }

    // The update learns from the clamped sample, cut to a length that the distribution could have drawn (Hansen, INRIA
    // RR-7748, 2011).
    private Row Place(int index)
    {
        var sample = _vectors[3];
        sample.CopyFrom(Mean);
        sample.AddScaled(StepSize, _steps[index]);
        if (sample.Values.ContainsAnyExceptInRange(box.Least, box.Most))
        {
            for (var b = 0; b < sample.Blocks; b++)
            {
                sample[b] = Lanes.Clamp(sample[b], box.Least, box.Most);
            }

            Shorten(index, Math.Min(1, (Math.Sqrt(n) + (2.0 * n / (n + 2))) / Aim(index, sample)));
        }

        return sample;
    }

    // Sets a sample's y and z to those of a point, and returns ‖z‖.
    private double Aim(int index, Row point)
    {
        Row step = _steps[index],
            normal = _normals[index];
        for (var b = 0; b < step.Blocks; b++)
        {
            normal[b] = step[b] = (point[b] - Mean[b]) / StepSize;
        }

        shape.Whiten(normal);
        _isAltered[index] = true;
        return Math.Sqrt(Dense.Dot(normal, normal));
    }

    private void Shorten(int index, double share)
    {
        _steps[index].SetScaled(share, _steps[index]);
        _normals[index].SetScaled(share, _normals[index]);
    }

    // C ← (1 − c₁ − c_μ·Σ wᵢ)·C + c₁·p·pᵀ + c_μ·Σ wᵢ·yᵢ·yᵢᵀ. A sample that was not drawn from C gets no negative
    // weight.
    private void AdaptCovariance(StrategyConstants constants, ReadOnlySpan<int> ranking, double lostVariance)
    {
        var worse = ranking[^constants.NegativeWeights.Length..];
        var total = 1.0;
        for (var k = 0; k < worse.Length; k++)
        {
            total += _isAltered[worse[k]] ? 0 : constants.NegativeWeights[k];
        }

        shape.Decay(1 - (constants.RankOneRate * (1 - lostVariance)) - (constants.RankMuRate * total));
        shape.Add(constants.RankOneRate, CovariancePath);
        for (var rank = 0; rank < constants.Weights.Length; rank++)
        {
            shape.Add(constants.RankMuRate * constants.Weights[rank], _steps[ranking[rank]]);
        }

        for (var k = 0; k < worse.Length; k++)
        {
            if (!_isAltered[worse[k]])
            {
                var weight = constants.NegativeWeights[k] * shape.Restraint(_normals[worse[k]]);
                shape.Add(constants.RankMuRate * weight, _steps[worse[k]]);
            }
        }
    }
}
