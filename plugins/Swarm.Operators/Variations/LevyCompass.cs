using Swarm.Operators.Sampling;

namespace Swarm.Operators.Variations;

[Component(
    "levy-compass",
    "The map-and-compass move with Lévy steps: v ← v + r·(y − x), then x ← y·(1 − exp(−rate·U·t)) + scale·L·v.",
    Source = "Wang, Zhao, Applied Intelligence, 2022"
)]
internal sealed class LevyCompass(LevyCompass.Options options, RunContext run) : Variation
{
    internal sealed record Options : LevyOptions
    {
        [Option("The point y that it homes in on.")]
        public required Guide Toward { get; init; }

        [Option("How fast, per generation t, the move comes to centre on y.", Min = 0)]
        public double Rate { get; init; } = 0.25;

        [Option("The weight of the Lévy step.", Min = 0)]
        public double Scale { get; init; } = 0.01;
    }

    private readonly LevySteps _levy = new(run, options.Index);

    public override void Apply(Batch batch)
    {
        var decay = -options.Rate * run.Generation;
        var targets = options.Toward.For(batch);
        foreach (var member in batch.Members)
        {
            Row y = targets[member],
                x = batch.Candidates[member],
                v = batch.Population.Velocity[member];
            Row r = run.Random.Uniforms(x.Length),
                u = run.Random.Uniforms(x.Length),
                step = _levy.NextRow();
            for (var b = 0; b < x.Blocks; b++)
            {
                v[b] += r[b] * (y[b] - x[b]);

                // Below −40 the exponential vanishes beside 1, and far below it would be a slow subnormal number.
                x[b] = (y[b] * (1 - LaneMath.Exp(Lanes.Max(decay * u[b], -40)))) + (options.Scale * step[b] * v[b]);
            }
        }
    }
}
