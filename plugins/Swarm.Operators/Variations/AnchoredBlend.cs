using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

[Component(
    "anchored-blend",
    "Replaces the candidate with w·x + (1 − w)·v + guide, where x is its parent. It depends on where the origin lies.",
    Source = "Liu, Zhang, Tu, Expert Syst. Appl. 152, 2020"
)]
internal sealed class AnchoredBlend(AnchoredBlend.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The weight w.")]
        public required Control Weight { get; init; }

        [Option("The point that is added.", Default = "global-best")]
        public required Guide Anchor { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var weights = options.Weight.For(batch);
        var anchors = options.Anchor.For(batch);
        foreach (var member in batch.Members)
        {
            Row candidate = batch.Candidates[member],
                x = batch.Parents[member],
                v = batch.Population.Velocity[member],
                anchor = anchors[member];
            Lanes w = weights[member];
            for (var b = 0; b < x.Blocks; b++)
            {
                candidate[b] = MultiplyAdd(w, x[b], MultiplyAdd(1 - w, v[b], anchor[b]));
            }
        }
    }
}
