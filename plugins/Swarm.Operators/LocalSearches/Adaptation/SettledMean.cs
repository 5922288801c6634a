using Swarm.Operators.Algebra;

namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// Where noise outweighs selection, the mean wanders about the optimum, and an average of the means lies nearer
/// (Polyak, Juditsky, 1992). This average forgets as fast as the mean leaves it behind.
/// </summary>
internal sealed class SettledMean(SearchDistribution distribution)
{
    private readonly Matrix _vectors = new(2, distribution.Mean.Length);
    private double _count;

    public void Reset() => _count = 0;

    /// <summary>Takes in the latest mean, and returns the average.</summary>
    public Row Follow()
    {
        Row average = _vectors[0], lag = _vectors[1];
        lag.CopyFrom(distribution.Mean);
        lag.AddScaled(-1, average);
        distribution.Shape.Whiten(lag);
        var isBehind = Math.Sqrt(Dense.Dot(lag, lag) / lag.Length) > 2 * distribution.StepSize;
        _count = (isBehind ? _count / 2 : _count) + 1;
        average.SetScaled(1 - (1 / _count), average);
        average.AddScaled(1 / _count, distribution.Mean);
        return average;
    }
}
