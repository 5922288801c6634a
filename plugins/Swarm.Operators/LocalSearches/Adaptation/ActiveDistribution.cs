using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// N(m, σ²C) with the update of RCMAES: the worse half of the samples has negative weights, and their number may change
/// from one generation to the next.
/// </summary>
internal sealed class ActiveDistribution(int n)
{
    private readonly Matrix _covariance = new(n, n);
    private readonly Cholesky _factor = new(n);
    private readonly Matrix _vectors = new(5, n);
    private readonly Matrix _normals = new(0, n);
    private readonly Matrix _steps = new(0, n);
    private readonly Matrix _ranked = new(0, n);
    private double[] _factors = [];
    private StrategyConstants _constants = new(n, 2);
    private double[] _weights = [];
    private double _stepSize;
    private double _pathVariance;

    public Row Mean => _vectors[0];

    public double WidestDeviation
    {
        get
        {
            var variance = 0.0;
            for (var j = 0; j < n; j++)
            {
                variance = Math.Max(variance, _covariance[j].Values[j]);
            }

            return _stepSize * Math.Sqrt(variance);
        }
    }

    public void Reset(double stepSize)
    {
        _stepSize = stepSize;
        _covariance.SetToIdentity(1);
        _factor.Load(_covariance);
        _vectors[1].Values.Clear();
        _vectors[2].Values.Clear();
    }

    /// <summary>Sets λ.</summary>
    public void Expect(int size)
    {
        if (size != _weights.Length)
        {
            Resize(size);
        }
    }

    private void Resize(int size)
    {
        _factors = new double[2 * size];
        _ranked.Resize(size);
        _normals.Resize(size);
        _steps.Resize(size);
        _constants = new StrategyConstants(n, size);
        var (one, mu) = (_constants.RankOneRate, _constants.RankMuRate);
        double[] worse =
        [
            .. Enumerable
                .Range((size / 2) + 1, size - (size / 2))
                .Select(rank => ScalarMath.Log((size + 1) / (2.0 * rank))),
        ];
        var total =
            mu > 0 ? Math.Min(Math.Min(1 + (one / mu), 1 + (2 * _constants.Mass)), (1 - one - mu) / (n * mu)) : 0;
        var scale = total / -worse.Sum();
        _weights = [.. _constants.Weights, .. worse.Select(weight => scale * weight)];
    }

    /// <summary>Draws one of the generation's samples. The row lasts until the next draw.</summary>
    public Row Sample(int index, RandomSource random)
    {
        Row normal = _normals[index],
            sample = _vectors[3];
        random.Normals(n).Values.CopyTo(normal.Values);
        _steps[index].SetToRows(_factor.Rows, normal.Values);
        sample.CopyFrom(Mean);
        sample.AddScaled(_stepSize, _steps[index]);
        return sample;
    }

    /// <summary>Has it learn from a repaired point, in place of the sample.</summary>
    public void Replace(int index, ReadOnlySpan<double> point)
    {
        for (var j = 0; j < n; j++)
        {
            _steps[index].Values[j] = _normals[index].Values[j] = (point[j] - Mean.Values[j]) / _stepSize;
        }

        _factor.SolveTransposed(_normals[index]);
    }

    /// <summary>Learns from the samples, best first. Returns false if it can draw no more.</summary>
    public bool Update(ReadOnlySpan<int> ranking)
    {
        Row stepPath = _vectors[1],
            path = _vectors[2],
            meanStep = _vectors[3],
            meanNormal = _vectors[4];
        meanStep.Values.Clear();
        meanNormal.Values.Clear();
        var total = 0.0;
        for (var rank = 0; rank < ranking.Length; rank++)
        {
            var weight = WeightOf(rank, ranking[rank]);
            total += weight;
            meanStep.AddScaled(Math.Max(0, weight), _steps[ranking[rank]]);
            meanNormal.AddScaled(Math.Max(0, weight), _normals[ranking[rank]]);
        }

        Mean.AddScaled(_stepSize, meanStep);
        var length =
            Math.Sqrt(Cumulate(stepPath, _constants.StepRate, meanNormal, moves: true)) / _constants.ExpectedLength;
        _pathVariance += _constants.StepRate * (2 - _constants.StepRate) * (1 - _pathVariance);
        var moves = length / Math.Sqrt(_pathVariance) < 1.4 + (2.0 / (n + 1));
        Cumulate(path, _constants.PathRate, meanStep, moves);

        var lost = moves ? 0 : _constants.PathRate * (2 - _constants.PathRate);
        _covariance.Scale(1 - (_constants.RankOneRate * (1 - lost)) - (_constants.RankMuRate * total));
        _covariance.AddOuter(_constants.RankOneRate, path, path);
        AddSteps(ranking);
        _stepSize *= ScalarMath.Exp(_constants.StepRate / _constants.StepDamping * (length - 1));
        _factor.Load(_covariance);
        return double.IsNormal(WidestDeviation) && _factor.Factorise();
    }

    /// <summary>C ← C + c_μ·Σ w·y·yᵀ, one row of C at a time.</summary>
    private void AddSteps(ReadOnlySpan<int> ranking)
    {
        Span<double> rates = _factors.AsSpan(0, ranking.Length),
            factors = _factors.AsSpan(ranking.Length, ranking.Length);
        for (var rank = 0; rank < ranking.Length; rank++)
        {
            rates[rank] = _constants.RankMuRate * WeightOf(rank, ranking[rank]);
            _ranked[rank].CopyFrom(_steps[ranking[rank]]);
        }

        for (var i = 0; i < n; i++)
        {
            for (var rank = 0; rank < ranking.Length; rank++)
            {
                factors[rank] = rates[rank] * _ranked[rank].Values[i];
            }

            _covariance[i].AddRows(_ranked, factors);
        }
    }

    // A negative weight is scaled by n/‖C^(−½)·y‖², which keeps C positive definite.
    private double WeightOf(int rank, int index) =>
        _weights[rank] >= 0 ? _weights[rank] : _weights[rank] * n / Dense.Dot(_normals[index], _normals[index]);

    /// <summary>p ← (1 − c)·p + √(c·(2 − c)·μ_eff)·step. Returns ‖p‖².</summary>
    private double Cumulate(Row path, double rate, Row step, bool moves)
    {
        path.SetScaled(1 - rate, path);
        path.AddScaled(moves ? Math.Sqrt(rate * (2 - rate) * _constants.Mass) : 0, step);
        return Dense.Dot(path, path);
    }
}
