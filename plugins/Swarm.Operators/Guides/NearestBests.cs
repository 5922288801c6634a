using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Guides;

[Component(
    "nearest-bests",
    "x + the mean of r·(p_k − x) over the other personal bests nearest to x. It brings its own random factors, so "
        + "pull with 'draw: none'.",
    Source = "Qu, Suganthan, Das, IEEE Trans. Evol. Comput. 17(3), 2013"
)]
internal sealed class NearestBests(NearestBests.Options options, RunContext run) : Guide
{
    internal sealed record Options
    {
        [Option("The number of neighbours.", Min = 1)]
        public int Count { get; init; } = 3;
    }

    private readonly Matrix _target = new(1, run.Space.Dimension);
    private readonly Matrix _transposed = new(1, run.Space.Dimension * Count);
    private Matrix _distances = new(1, 0);

    public override void Prepare(Batch batch)
    {
        if (_distances.Columns < batch.Population.Count)
        {
            _distances = new Matrix(1, batch.Population.Count);
        }
    }

    public override Row Pick(Batch batch, int member)
    {
        var bests = batch.Population.PersonalBest.Rows;
        Row x = batch.Parents[member],
            target = _target[0];
        var distances = SquaredDistances(x, bests);
        distances[member] = double.NaN;
        target.CopyFrom(x);
        var neighbours = Math.Min(options.Count, batch.Group.Count - 1);
        for (var k = 0; k < neighbours; k++)
        {
            Row p = bests[TakeNearest(distances, batch.Group.Members)],
                r = batch.Random.Uniforms(x.Length);
            Lanes share = 1.0 / neighbours;
            for (var b = 0; b < x.Blocks; b++)
            {
                target[b] = MultiplyAdd(share * r[b], p[b] - x[b], target[b]);
            }
        }

        return target;
    }

    // NaN marks a member that is taken, since it fails every comparison.
    private static int TakeNearest(Span<double> distances, ReadOnlySpan<int> members)
    {
        var (nearest, least) = (members[0], double.PositiveInfinity);
        foreach (var other in members)
        {
            if (distances[other] < least)
            {
                (nearest, least) = (other, distances[other]);
            }
        }

        distances[nearest] = double.NaN;
        return nearest;
    }

    // One point per lane, so that each sum runs in the same order at any vector width.
    private Span<double> SquaredDistances(Row x, Matrix points)
    {
        Row columns = _transposed[0],
            distances = _distances[0];
        var coordinates = x.Values;
        for (var block = 0; block * Count < points.Rows; block++)
        {
            points.Transpose(block * Count, columns);
            Lanes sum = 0;
            for (var j = 0; j < coordinates.Length; j++)
            {
                var difference = columns[j] - coordinates[j];
                sum = MultiplyAdd(difference, difference, sum);
            }

            distances[block] = sum;
        }

        return distances.Values;
    }
}
