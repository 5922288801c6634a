using Swarm.Operators.Progress;

namespace Swarm.Operators.Variations;

[Component(
    "informed-probe",
    "x·cos θ or x·sin θ, with θ = (π/2)(1 − τ), plus the swarm's mean pull toward each member's two neighbours in "
        + "rank.",
    Source = "Meng, Zhong, Mao, Liang, Inf. Sci., 2022"
)]
internal sealed class InformedProbe(InformedProbe.Options options, RunContext run) : Variation
{
    internal sealed record Options : HorizonOptions
    {
        [Option("The weight of each neighbour's personal best.")]
        public double Weight { get; init; } = 2.05;
    }

    private readonly Group _ring = new(run);

    public override void Apply(Batch batch)
    {
        var (positions, bests) = (run.Population.Position, run.Population.PersonalBest);
        var ring = _ring.Rank(options.Around(batch.Group), positions);
        var angle = Math.PI / 2 * (1 - run.Progress);
        var (sin, cos) = (ScalarMath.Sin(angle), ScalarMath.Cos(angle));
        foreach (var member in batch.Members)
        {
            var probe = batch.Candidates[member];
            var scale = run.Random.Uniform() < 0.5 ? cos : sin;
            for (var b = 0; b < probe.Blocks; b++)
            {
                probe[b] *= scale;
            }

            for (var k = 0; k < ring.Length; k++)
            {
                Row x = positions[ring[k]],
                    before = bests[ring[(k + ring.Length - 1) % ring.Length]],
                    after = bests[ring[(k + 1) % ring.Length]];
                Row r1 = run.Random.Uniforms(x.Length),
                    r2 = run.Random.Uniforms(x.Length);
                for (var b = 0; b < probe.Blocks; b++)
                {
                    probe[b] +=
                        options.Weight / ring.Length * ((r1[b] * (before[b] - x[b])) + (r2[b] * (after[b] - x[b])));
                }
            }
        }
    }
}
