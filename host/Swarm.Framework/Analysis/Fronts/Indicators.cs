namespace Swarm.Analysis.Fronts;

/// <summary>How good a front is, in one number. All objectives are minimised.</summary>
internal static class Indicators
{
    /// <summary>With more objectives, an exact hypervolume could take hours.</summary>
    public const int MostExact = 5;
    public const int Samples = 100_000;

    /// <summary>
    /// IGD+ (Ishibuchi, Masuda, Tanigaki and Nojima, 2015): the mean distance from a point of the reference front to
    /// the region that the points dominate.
    /// </summary>
    public static double InvertedDistancePlus(IReadOnlyList<double[]> points, IReadOnlyList<double[]> referenceFront)
    {
        var sum = 0.0;
        foreach (var goal in referenceFront)
        {
            var least = double.PositiveInfinity;
            foreach (var point in points)
            {
                var squares = 0.0;
                for (var m = 0; m < goal.Length; m++)
                {
                    var excess = Math.Max(point[m] - goal[m], 0);
                    squares += excess * excess;
                }

                least = Math.Min(least, squares);
            }

            sum += Math.Sqrt(least);
        }

        return sum / referenceFront.Count;
    }

    /// <summary>
    /// Estimates <see cref="Pareto.Hypervolume"/> by the share of random points that are dominated. They fill the box
    /// from the origin, or from the least values if those are lower, so fronts are measured on the same points.
    /// </summary>
    public static double SampledHypervolume(IReadOnlyList<double[]> points, double[] reference, int samples = Samples)
    {
        double[] corner = [.. reference.Select((_, m) => points.Select(point => point[m]).Append(0).Min())];
        var (random, sample, hits) = (new RandomSource(1), new double[reference.Length], 0);
        for (var drawn = 0; drawn < samples; drawn++)
        {
            for (var m = 0; m < sample.Length; m++)
            {
                sample[m] = random.Uniform(corner[m], reference[m]);
            }

            var dominated = false;
            for (var k = 0; k < points.Count && !dominated; k++)
            {
                dominated = Pareto.Dominates(points[k], sample);
            }

            hits += dominated ? 1 : 0;
        }

        return reference
            .Zip(corner, (high, low) => high - low)
            .Aggregate((double)hits / samples, (volume, side) => volume * side);
    }
}
