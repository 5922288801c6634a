namespace Swarm.Operators.Variations;

/// <summary>The interval in which a coordinate is mirrored.</summary>
internal enum Extent
{
    Box,
    Group,
}

[Component(
    "opposite",
    "Mirrors the candidate in the middle of an interval [a, b]: x ← a + b − x. In the box, it favours problems that "
        + "are symmetric about their centre.",
    Source = "Rahnamayan, Tizhoosh, Salama, IEEE Trans. Evol. Comput. 12(1), 2008"
)]
internal sealed class Opposite(Opposite.Options options, RunContext run) : Variation
{
    internal sealed record Options
    {
        [Option("The interval: the bounds, or the least and the greatest coordinate in the group.")]
        public Extent Within { get; init; }
    }

    public override void Apply(Batch batch)
    {
        Row lower = run.Space.Lower,
            upper = run.Space.Upper;
        for (var b = 0; b < lower.Blocks; b++)
        {
            var ends = options.Within == Extent.Box ? lower[b] + upper[b] : EndsOfGroup(batch, b);
            foreach (var member in batch.Members)
            {
                var x = batch.Candidates[member];
                x[b] = ends - x[b];
            }
        }
    }

    private static Lanes EndsOfGroup(Batch batch, int block)
    {
        Lanes least = double.PositiveInfinity,
            greatest = double.NegativeInfinity;
        foreach (var member in batch.Group.Members)
        {
            var x = batch.Parents[member][block];
            (least, greatest) = (Lanes.Min(x, least), Lanes.Max(x, greatest));
        }

        return least + greatest;
    }
}
