namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// Keeps a chance of α = 1/(Dλ) that each integer changes, by moving its mean and by widening its samples with a factor
/// A. The distribution learns from the samples as they were drawn.
/// </summary>
internal sealed class IntegerMargin(
    SearchSpace space,
    int[] variables,
    SearchDistribution distribution,
    Generation generation
)
{
    private readonly int[] _integers =
    [
        .. Enumerable.Range(0, variables.Length).Where(j => space.IsInteger(variables[j])),
    ];
    private readonly double[] _factors = new double[variables.Length];
    private double _chance;

    // How many deviations out a tail holds α, and α/2.
    private double _oneSided;
    private double _twoSided;

    public void Reset(int size)
    {
        Array.Fill(_factors, 1);
        _chance = Math.Min(0.4, 1.0 / variables.Length / size);
        (_oneSided, _twoSided) = (NormalTail.Inverse(_chance), NormalTail.Inverse(_chance / 2));
    }

    public void Widen(Row sample, int index)
    {
        var box = distribution.Box;
        foreach (var j in _integers)
        {
            var extra = (_factors[j] - 1) * distribution.StepSize * distribution.Step(index).Values[j];
            sample.Values[j] = Math.Clamp(sample.Values[j] + extra, box.Least, box.Most);
        }
    }

    /// <summary>Restores the margins after an update.</summary>
    public void Keep()
    {
        foreach (var j in _integers)
        {
            ref var mean = ref distribution.Mean.Values[j];
            var (lower, upper) = (space.Lower.Values[variables[j]], space.Upper.Values[variables[j]]);
            var value = Math.Round(lower + (distribution.Box.Fold(mean) * (upper - lower)));
            var deviation = distribution.Deviation(j) * _factors[j];
            if (value <= lower)
            {
                mean = Math.Max(mean, generation.Coordinate(j, lower + 0.5) - (_oneSided * deviation));
            }
            else if (value >= upper)
            {
                mean = Math.Min(mean, generation.Coordinate(j, upper - 0.5) + (_oneSided * deviation));
            }
            else
            {
                var (below, above) = (generation.Coordinate(j, value - 0.5), generation.Coordinate(j, value + 0.5));
                _factors[j] *= KeepBothSides(ref mean, deviation, below, above);
            }
        }
    }

    // Raises each tail to α/2 at the cost of the rest, and returns the factor on the deviation that gives those tails.
    private double KeepBothSides(ref double mean, double deviation, double below, double above)
    {
        if (Math.Max(mean - below, above - mean) <= _twoSided * deviation)
        {
            return 1;
        }

        var least = _chance / 2;
        var (low, high) = (
            NormalTail.Beyond((mean - below) / deviation),
            NormalTail.Beyond((above - mean) / deviation)
        );
        var total = 1 + Math.Max(0, least - low) + Math.Max(0, least - high);
        double Distance(double tail)
        {
            var raised = Math.Max(tail, least);
            return NormalTail.Inverse(
                Math.Clamp(raised + ((1 - total) * (raised - least) / (total - (3 * least))), 1e-10, 0.5 - 1e-10)
            );
        }

        var (toBelow, toAbove) = (Distance(low), Distance(high));
        mean = ((below * toAbove) + (above * toBelow)) / (toBelow + toAbove);
        return (above - below) / (deviation * (toBelow + toAbove));
    }
}
