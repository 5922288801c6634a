namespace Swarm.Operators.Controls;

[Component(
    "constriction",
    "χ = 2/(2 − φ − √(φ² − 4φ)) for a sum φ of weights above 4, and else 1. Unlike Clerc's factor it is negative, "
        + "which throws a particle back.",
    Source = "Nebro, Durillo, García-Nieto, Coello, Luna, Alba, IEEE MCDM 2009"
)]
internal sealed class Constriction(Constriction.Options options) : MemberControl
{
    internal sealed record Options
    {
        [Option("The weights. Share them with the velocity, so that both see the same draws.")]
        public required Control[] Of { get; init; }
    }

    protected override void Fill(Batch batch, Span<double> values)
    {
        foreach (var member in batch.Members)
        {
            var phi = 0.0;
            foreach (var weight in options.Of)
            {
                phi += weight.For(batch)[member];
            }

            values[member] = phi > 4 ? 2 / (2 - phi - Math.Sqrt((phi * phi) - (4 * phi))) : 1;
        }
    }
}
