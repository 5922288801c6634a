namespace Swarm.Operators.Guides;

[Component(
    "mean-distance",
    "Lengths, not a point: in each coordinate, the member's mean distance from the group's other points.",
    Source = "Socha, Dorigo, Eur. J. Oper. Res. 185(3), 2008"
)]
internal sealed class MeanDistance(LayerOptions options, RunContext run) : Guide
{
    private readonly Matrix _lengths = new(1, run.Space.Dimension);

    public override Row Pick(Batch batch, int member)
    {
        var rows = options.In(batch).Rows;
        Row x = rows[member],
            lengths = _lengths[0];
        lengths.Values.Clear();
        foreach (var other in batch.Group.Members)
        {
            var y = rows[other];
            for (var b = 0; b < lengths.Blocks; b++)
            {
                lengths[b] += Lanes.Abs(y[b] - x[b]);
            }
        }

        // One of the group is the member itself or, for a child, its parent.
        Lanes others = Math.Max(1, batch.Group.Count - 1);
        for (var b = 0; b < lengths.Blocks; b++)
        {
            lengths[b] /= others;
        }

        return lengths;
    }
}
