using Swarm.Operators.Sampling;

namespace Swarm.Operators.Variations;

[Component(
    "levy-pursuit",
    "v ← g + (2U − 1)·L·(2U·g − x), then x ← (x + v)/2. It scales g itself, so it favours an optimum at the origin.",
    Source = "Zhao, Zhao, Zhao, IEEE Access, 2023"
)]
internal sealed class LevyPursuit(LevyPursuit.Options options, RunContext run) : Variation
{
    internal sealed record Options : LevyOptions
    {
        [Option("The point g that is pursued.", Default = "global-best")]
        public required Guide Toward { get; init; }

        [Option("How often each U and L is drawn.")]
        public Draw Draw { get; init; } = Draw.PerMember;
    }

    private readonly LevySteps _levy = new(run, options.Index);

    public override void Apply(Batch batch)
    {
        var targets = options.Toward.For(batch);
        foreach (var member in batch.Members)
        {
            Row g = targets[member],
                x = batch.Candidates[member],
                v = batch.Population.Velocity[member];
            Factor sign = Factor.Uniform(run.Random, options.Draw, x.Length),
                stretch = Factor.Uniform(run.Random, options.Draw, x.Length);
            var step = _levy.Next(options.Draw);
            for (var b = 0; b < x.Blocks; b++)
            {
                v[b] = g[b] + (((2 * sign[b]) - 1) * step[b] * ((2 * stretch[b] * g[b]) - x[b]));
                x[b] = 0.5 * (x[b] + v[b]);
            }
        }
    }
}
