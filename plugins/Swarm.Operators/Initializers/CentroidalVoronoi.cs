using Swarm.Operators.Algebra;

namespace Swarm.Operators.Initializers;

[Component(
    "cvt",
    "Halton points, evened out toward a centroidal Voronoi tessellation: each moves to the mean of the samples "
        + "nearest to it.",
    Source = "Du, Faber, Gunzburger, SIAM Review 41(4), 1999"
)]
internal sealed class CentroidalVoronoi(CentroidalVoronoi.Options options) : Initializer
{
    internal sealed record Options
    {
        [Option("How often the points move.", Min = 0, Max = 1000)]
        public int Iterations { get; init; } = 5;

        [Option("Further Halton points per point and iteration.", Min = 1, Max = 1000)]
        public int Samples { get; init; } = 10;
    }

    public override void Fill(RunContext run, Matrix points)
    {
        var sequence = HaltonSequence.At(run);
        for (var i = 0; i < points.Rows; i++)
        {
            sequence.Next(points[i].Values);
        }

        for (var iteration = 0; iteration < options.Iterations; iteration++)
        {
            MoveToCentroids(points, sequence);
        }

        for (var i = 0; i < points.Rows; i++)
        {
            points[i].SetFromUnitCube(points[i], run.Space);
        }
    }

    private void MoveToCentroids(Matrix points, HaltonSequence sequence)
    {
        var inLanes = new Matrix((points.Rows + Lanes.Count - 1) / Lanes.Count, points.Columns * Lanes.Count);
        for (var k = 0; k < inLanes.Rows; k++)
        {
            points.Transpose(k * Lanes.Count, inLanes[k]);
        }

        var (sums, counts) = (new Matrix(points.Rows, points.Columns), new int[points.Rows]);
        var sample = new Matrix(1, points.Columns)[0];
        var distances = new Matrix(1, points.Rows)[0];
        for (var s = 0; s < options.Samples * points.Rows; s++)
        {
            sequence.Next(sample.Values);
            var nearest = Nearest(inLanes, sample.Values, distances);
            sums[nearest].AddScaled(1, sample);
            counts[nearest]++;
        }

        for (var i = 0; i < points.Rows; i++)
        {
            var point = points[i];
            for (var b = 0; counts[i] > 0 && b < point.Blocks; b++)
            {
                point[b] = sums[i][b] / counts[i];
            }
        }
    }

    private static int Nearest(Matrix inLanes, ReadOnlySpan<double> sample, Row distances)
    {
        Lanes least = double.PositiveInfinity;
        for (var k = 0; k < inLanes.Rows; k++)
        {
            var centres = inLanes[k];
            Lanes sum = 0;
            for (var j = 0; j < sample.Length; j++)
            {
                var gap = centres[j] - sample[j];
                sum = Lanes.MultiplyAdd(gap, gap, sum);
            }

            distances[k] = sum;
            least = Lanes.Min(least, sum);
        }

        var shortest = least[0];
        for (var lane = 1; lane < Lanes.Count; lane++)
        {
            shortest = Math.Min(shortest, least[lane]);
        }

        return distances.Values.IndexOf(shortest);
    }
}
