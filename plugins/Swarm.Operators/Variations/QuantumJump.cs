using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

[Component(
    "quantum-jump",
    "x ← φ·p + (1 − φ)·g ± β·|centre − x|·ln(1/U), with φ, the sign and U drawn per coordinate.",
    Source = "Sun, Feng, Xu, IEEE CEC 2004"
)]
internal sealed class QuantumJump(QuantumJump.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The contraction-expansion coefficient β.", Min = 0, Default = "{ use: linear, from: 1, to: 0.5 }")]
        public required Control Contraction { get; init; }

        [Option("The member's own attractor p.", Default = "personal-best")]
        public required Guide Personal { get; init; }

        [Option("The shared attractor g.", Default = "{ use: group-best, of: personal-best }")]
        public required Guide Social { get; init; }

        [Option(
            "The point whose distance sets the length of the jump.",
            Default = "{ use: group-mean, of: personal-best }"
        )]
        public required Guide Centre { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var contraction = options.Contraction.For(batch);
        var personals = options.Personal.For(batch);
        var socials = options.Social.For(batch);
        var centres = options.Centre.For(batch);
        foreach (var member in batch.Members)
        {
            Row p = personals[member],
                g = socials[member],
                centre = centres[member];
            Row x = batch.Candidates[member],
                phi = batch.Random.Uniforms(x.Length),
                coin = batch.Random.Uniforms(x.Length),
                u = batch.Random.Uniforms(x.Length);
            Lanes beta = contraction[member];
            for (var b = 0; b < x.Blocks; b++)
            {
                var jump = beta * Abs(centre[b] - x[b]) * -LaneMath.Log(u[b]);
                x[b] = MultiplyAdd(phi[b], p[b] - g[b], g[b]) + Select(coin[b] < 0.5, jump, -jump);
            }
        }
    }
}
