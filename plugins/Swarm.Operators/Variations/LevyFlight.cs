using Swarm.Operators.Sampling;

namespace Swarm.Operators.Variations;

[Component(
    "levy-flight",
    "Mostly short steps and a few long ones: x ← x + scale·L·R, with R the range.",
    Source = "Mantegna, Phys. Rev. E 49, 1994"
)]
internal sealed class LevyFlight(LevyFlight.Options options, RunContext run) : Variation
{
    internal sealed record Options : LevyOptions
    {
        [Option("The typical step, as a share of the range.", Min = 0, Default = "0.01")]
        public required Control Scale { get; init; }

        [Option("How often L is drawn.")]
        public Draw Draw { get; init; }
    }

    private readonly LevySteps _levy = new(run, options.Index);

    public override void Apply(Batch batch)
    {
        var range = run.Space.Range;
        var scales = options.Scale.For(batch);
        foreach (var member in batch.Members)
        {
            var x = batch.Candidates[member];
            var step = _levy.Next(options.Draw);
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] += scales[member] * step[b] * range[b];
            }
        }
    }
}
