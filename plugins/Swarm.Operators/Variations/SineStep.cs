namespace Swarm.Operators.Variations;

[Component(
    "sine-step",
    "x ← x + amplitude·sin(2πU)·|2U·ℓ − x| in each coordinate. The step grows with ℓ's distance from the origin.",
    Source = "Mirjalili, Knowl.-Based Syst. 96, 2016"
)]
internal sealed class SineStep(SineStep.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The point ℓ whose distance sets the size of the step.", Default = "global-best")]
        public required Guide Reference { get; init; }

        [Option("The amplitude.", Min = 0, Default = "{ use: linear, from: 2, to: 0 }")]
        public required Control Amplitude { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var references = options.Reference.For(batch);
        var amplitudes = options.Amplitude.For(batch);
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                l = references[member];
            Row angle = batch.Random.Uniforms(x.Length),
                u = batch.Random.Uniforms(x.Length);
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] += amplitudes[member] * LaneMath.SinTurns(angle[b]) * Lanes.Abs((2 * u[b] * l[b]) - x[b]);
            }
        }
    }
}
