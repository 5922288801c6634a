namespace Swarm.Operators.Initializers;

/// <summary>
/// Consecutive Halton points in the unit cube. Coordinate j mirrors the digits of the index in the j-th prime base.
/// </summary>
internal sealed class HaltonSequence
{
    private const int LatestStart = 100_000;

    private readonly int[] _bases;
    private readonly long[] _denominators;
    private readonly long[] _numerators;

    public HaltonSequence(int dimension, long firstIndex)
    {
        _bases = [.. Enumerable.Range(2, int.MaxValue - 2).Where(IsPrime).Take(dimension)];
        (_denominators, _numerators) = (new long[dimension], new long[dimension]);
        for (var j = 0; j < dimension; j++)
        {
            // Whole numbers over a fixed denominator keep every point exact. It has digits for 2^32 points.
            for (var (scale, rest) = (1L, firstIndex); scale <= uint.MaxValue; rest /= _bases[j])
            {
                _numerators[j] = (_numerators[j] * _bases[j]) + (rest % _bases[j]);
                _denominators[j] = scale *= _bases[j];
            }
        }
    }

    /// <summary>Starts at a random index, so that runs differ.</summary>
    public static HaltonSequence At(RunContext run) => new(run.Space.Dimension, 1 + run.Random.Index(LatestStart));

    public void Next(Span<double> point)
    {
        for (var j = 0; j < point.Length; j++)
        {
            point[j] = (double)_numerators[j] / _denominators[j];

            // Add one to the mirrored index: the carry runs from the highest digit down.
            var digit = _denominators[j] / _bases[j];
            while (_denominators[j] - _numerators[j] <= digit)
            {
                digit /= _bases[j];
            }

            _numerators[j] += ((_bases[j] + 1) * digit) - _denominators[j];
        }
    }

    private static bool IsPrime(int number) =>
        Enumerable.Range(2, (int)Math.Sqrt(number) - 1).All(divisor => number % divisor != 0);
}
