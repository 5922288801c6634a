using Swarm.Operators.Algebra;

namespace Swarm.Operators.Progress;

/// <summary>What the spread of a population's values is measured against.</summary>
internal enum Yardstick
{
    /// <summary>The fall of their mean in the later part of the search, which no offset of f changes.</summary>
    Gain,

    /// <summary>The size of their mean.</summary>
    Mean,
}

/// <summary>Tells when a population's values, or its violations while it has any, have drawn together.</summary>
internal struct ValueSpread(Yardstick yardstick)
{
    private long _generations;

    // The means in the last two generations that were powers of two, so the earlier is from the search's first half.
    private double _earlier;
    private double _later;

    /// <summary>Takes one generation.</summary>
    public bool IsWithin(double tolerance, Points points)
    {
        var violates = false;
        for (var k = 0; k < points.Count; k++)
        {
            violates |= points.Fitness(k).Tier > 0;
        }

        var (origin, sum, squares) = (Measure(0), 0.0, 0.0);
        for (var k = 0; k < points.Count; k++)
        {
            var offset = Measure(k) - origin;
            (sum, squares) = (sum + offset, squares + (offset * offset));
        }

        var mean = origin + (sum / points.Count);
        var deviation = Math.Sqrt(Math.Max(0, squares - (sum * sum / points.Count)) / points.Count);
        if (long.IsPow2(++_generations))
        {
            (_earlier, _later) = (_generations == 1 ? mean : _later, mean);
        }

        var scale = Math.Abs(yardstick == Yardstick.Mean ? mean : _earlier - mean);
        var rounding = tolerance > 0 ? 4 * Dense.Epsilon * Math.Abs(mean) : 0;
        return double.IsFinite(scale) && deviation <= Math.Max(tolerance * scale, rounding);

        double Measure(int k) => violates ? points.Fitness(k).Tier : points.Fitness(k).Score;
    }
}
