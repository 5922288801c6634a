using Swarm.Operators.Algebra;

namespace Swarm.Operators.Steps;

[Component(
    "restore-dimensions",
    "The principal-component check: where the group has collapsed into a subspace, tries a point along each lost "
        + "direction.",
    Source = "Chu, Gao, Sorooshian, Inf. Sci. 181, 2011"
)]
internal sealed class RestoreDimensions(RestoreDimensions.Options options, RunContext run) : Step
{
    internal sealed record Options : ComplexOptions
    {
        [Option(
            "A direction is lost if it has at most this share of the standardised variance.",
            Min = 0,
            Max = 1,
            Default = "0.01/D"
        )]
        public required double Threshold { get; init; }

        [Option("How many directions may be lost before it acts.", Min = 0, Default = "floor(D/10) + 1")]
        public required int Tolerated { get; init; }
    }

    private readonly Covariance _covariance = new(run.Space.Dimension);
    private readonly double[] _scales = new double[run.Space.Dimension];
    private readonly Matrix _direction = new(1, run.Space.Dimension);
    private readonly Points _trial = new(run, 1);

    public override void Apply(Group group)
    {
        if (group.Count < 2 || Standardise(group) is not (> 0 and var widest))
        {
            return;
        }

        // Each coordinate that varies adds 1 to the standardised variance.
        var threshold = options.Threshold * (_scales.Length - _scales.AsSpan().Count(0));
        if (_covariance.CountEigenvaluesBelow(threshold, _scales) > options.Tolerated)
        {
            SearchLostDirections(group, threshold, widest);
        }
    }

    private void SearchLostDirections(Group group, double threshold, double widest)
    {
        var components = _covariance.Decompose(_scales);
        var lost = components.EigenValues.Count(variance => variance.Real <= threshold);
        for (var k = lost - 1; k >= 0; k--)
        {
            for (var j = 0; j < _scales.Length; j++)
            {
                _direction[0].Values[j] = _scales[j] > 0 ? widest * components.EigenVectors[j, k] / _scales[j] : 0;
            }

            _ = TryAlong(group, 2) || TryAlong(group, -2);
        }
    }

    /// <summary>Sets the scales to 1/σ, or 0 where σ is, and returns the widest standardised range.</summary>
    private double Standardise(Group group)
    {
        _covariance.Estimate(options.Of, group.Members);
        var widest = 0.0;
        for (var j = 0; j < _scales.Length; j++)
        {
            var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
            foreach (var member in group.Members)
            {
                var x = options.Of[member].Values[j];
                (least, most) = (double.MinNative(least, x), double.MaxNative(most, x));
            }

            var variance = _covariance[j].Values[j];
            if (!double.IsFinite(variance))
            {
                return 0;
            }

            _scales[j] = most > least && double.IsNormal(variance) ? 1 / Math.Sqrt(variance) : 0;
            widest = Math.Max(widest, (most - least) * _scales[j]);
        }

        return widest;
    }

    private bool TryAlong(Group group, double meanDistance)
    {
        _trial[0].CopyFrom(_covariance.Mean);
        _trial[0].AddScaled(meanDistance + run.Random.Normal(), _direction[0]);
        _trial[0].Reflect(run.Space);
        run.Evaluate(_trial);
        var worst = options.Of.WorstOf(group.Members);
        var wins = _trial.Fitness(0) < options.Of.Fitness(worst);
        if (wins)
        {
            run.Population.Replace(options.Of, worst, _trial, 0);
        }

        return wins;
    }
}
