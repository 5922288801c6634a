namespace Swarm.Operators.BoundRules;

[Component(
    "absorb",
    "Puts a coordinate on the bound that it has passed, and stops the member's velocity in it.",
    Source = "Robinson, Rahmat-Samii, IEEE Trans. Antennas Propag. 52(2), 2004"
)]
internal sealed class Absorb : BoundRule
{
    // The batch clamps whatever a rule leaves outside.
    public override bool Repair(Batch batch, int member)
    {
        Row x = batch.Candidates[member],
            v = batch.Population.Velocity[member],
            lower = batch.Run.Space.Lower,
            upper = batch.Run.Space.Upper;
        for (var b = 0; b < x.Blocks; b++)
        {
            v[b] = Lanes.Select((x[b] >= lower[b]) & (x[b] <= upper[b]), v[b], 0);
        }

        return true;
    }
}
