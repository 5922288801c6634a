using Swarm.Operators.Sampling;

namespace Swarm.Operators.Variations;

[Component(
    "oscillation",
    "x ← x + amplitude·L·R/U, with R the range. Drawn per member, it moves along the diagonal of the box.",
    Source = "Zhao, Zhao, Zhao, IEEE Access, 2023"
)]
internal sealed class Oscillation(Oscillation.Options options, RunContext run) : Variation
{
    internal sealed record Options : LevyOptions
    {
        [Option("The size of the move, as a share of the range.", Min = 0)]
        public required Control Amplitude { get; init; }

        [Option("How often U and L are drawn.")]
        public Draw Draw { get; init; } = Draw.PerMember;
    }

    private readonly LevySteps _levy = new(run, options.Index);

    public override void Apply(Batch batch)
    {
        var amplitudes = options.Amplitude.For(batch);
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                range = run.Space.Range;
            Factor step = _levy.Next(options.Draw),
                u = Factor.Uniform(run.Random, options.Draw, x.Length);
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] += amplitudes[member] * step[b] * range[b] / u[b];
            }
        }
    }
}
