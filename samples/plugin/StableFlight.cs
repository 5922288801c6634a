namespace Acme;

[Component(
    "acme-levy-flight",
    "A Lévy flight with exactly α-stable steps: x ← x + s·range·L.",
    Source = "Chambers, Mallows, Stuck, J. Amer. Statist. Assoc. 71, 1976"
)]
internal sealed class StableFlight(StableFlight.Options options, HeavyTails tails) : Variation
{
    internal sealed record Options
    {
        [Option("The index α. The lower, the more long jumps.", Min = 0.5, Max = 2)]
        public double Alpha { get; init; } = 1.5;

        [Option("The scale s, as a share of each variable's range.", Min = 0, Default = "0.01")]
        public required Control Scale { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var scale = options.Scale.For(batch);
        var range = batch.Run.Space.Range.Values;
        foreach (var member in batch.Members)
        {
            var x = batch.Candidates[member].Values;
            for (var j = 0; j < x.Length; j++)
            {
                x[j] += scale[member] * range[j] * tails.Stable(options.Alpha);
            }
        }
    }
}
