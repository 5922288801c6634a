namespace Acme;

[Component("acme-reset-mutation", "Redraws each coordinate within its bounds with a small probability.")]
internal sealed class ResetMutation(ResetMutation.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The probability for each coordinate.", Min = 0, Max = 1, Default = "0.1/D")]
        public required double Rate { get; init; }
    }

    // A row's indexer gives a whole vector register of coordinates at a time.
    public override void Apply(Batch batch)
    {
        var space = batch.Run.Space;
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                chance = batch.Random.Uniforms(x.Length),
                place = batch.Random.Uniforms(x.Length);
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] = Lanes.Select(chance[b] < options.Rate, space.Lower[b] + (place[b] * space.Range[b]), x[b]);
            }
        }
    }
}
