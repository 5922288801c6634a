namespace Swarm.Analysis.Statistics;

/// <summary>
/// A sample in a few numbers. All are NaN if it is empty; the standard deviation (with n − 1) also if it has one
/// member.
/// </summary>
internal sealed record Summary(
    int Count,
    double Mean,
    double StandardDeviation,
    double Median,
    double Best,
    double Worst
)
{
    public static Summary Of(IEnumerable<double> sample, bool higherIsBetter = false)
    {
        // Sorted, so that the order of the runs cannot change a bit.
        double[] sorted = [.. sample];
        Array.Sort(sorted);
        if (sorted.Length == 0)
        {
            return new(0, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);
        }

        // Welford's recurrence gives equal members exactly their value and no spread. The scale keeps 1e±200 from
        // overflowing when squared.
        var (low, high) = (sorted[0], sorted[^1]);
        var exponent = low == 0 && high == 0 ? 0 : Math.ILogB(Math.Max(Math.Abs(low), Math.Abs(high)));
        double mean = 0,
            squares = 0;
        for (var i = 0; i < sorted.Length; i++)
        {
            var member = Math.ScaleB(sorted[i], -exponent);
            var step = member - mean;
            mean += step / (i + 1);
            squares += step * (member - mean);
        }

        var deviation = Math.ScaleB(Math.Sqrt(squares / (sorted.Length - 1)), exponent);
        return new(
            sorted.Length,
            Math.ScaleB(mean, exponent),
            deviation,
            Quantile(sorted, 0.5),
            higherIsBetter ? high : low,
            higherIsBetter ? low : high
        );
    }

    /// <summary>
    /// Interpolates between the neighbours, as NumPy and R do by default. Between a number and +∞ lies +∞.
    /// </summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double share)
    {
        var place = share * (sorted.Length - 1);
        var (below, above, weight) = (sorted[(int)place], sorted[(int)Math.Ceiling(place)], place - (int)place);
        return below == above ? below : ((1 - weight) * below) + (weight * above);
    }
}
