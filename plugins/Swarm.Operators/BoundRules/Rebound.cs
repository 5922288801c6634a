namespace Swarm.Operators.BoundRules;

[Component(
    "rebound",
    "Puts a coordinate on the bound that it has passed, and reverses the member's velocity in it.",
    Source = "Nebro, Durillo, García-Nieto, Coello, Luna, Alba, IEEE MCDM 2009"
)]
internal sealed class Rebound : BoundRule
{
    // The batch clamps whatever a rule leaves outside.
    public override bool Repair(Batch batch, int member)
    {
        var space = batch.Run.Space;
        Row x = batch.Candidates[member], v = batch.Population.Velocity[member];
        for (var b = 0; b < x.Blocks; b++)
        {
            v[b] = Lanes.Select(Lanes.Equal(x[b], Lanes.Clamp(x[b], space.Lower[b], space.Upper[b])), v[b], -v[b]);
        }

        return true;
    }
}
