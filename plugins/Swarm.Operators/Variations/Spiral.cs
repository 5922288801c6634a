namespace Swarm.Operators.Variations;

[Component(
    "spiral",
    "A point of a logarithmic spiral around a centre ℓ: ℓ + |ℓ − x|·exp(growth·l)·cos(2πl).",
    Source = "Mirjalili, Lewis, Adv. Eng. Softw. 95, 2016"
)]
internal sealed class Spiral(Spiral.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The centre.", Default = "global-best")]
        public required Guide Around { get; init; }

        [Option("The angle l, in turns.", Default = "{ use: uniform, from: -1, to: 1 }")]
        public required Control Turns { get; init; }

        [Option("The logarithm of the factor by which the spiral widens in one turn.")]
        public double Growth { get; init; } = 1;
    }

    public override void Apply(Batch batch)
    {
        var centres = options.Around.For(batch);
        var turns = options.Turns.For(batch);
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                centre = centres[member];
            var factor = LaneMath.Exp(options.Growth * turns[member]) * LaneMath.CosTurns(turns[member]);
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] = centre[b] + (Lanes.Abs(centre[b] - x[b]) * factor);
            }
        }
    }
}
