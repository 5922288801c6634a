using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.BoundRules;

[Component(
    "midpoint",
    "Puts a coordinate halfway between the bound that it has passed and its parent's.",
    Source = "Price, Storn, Lampinen, Differential Evolution, 2005"
)]
internal sealed class Midpoint : BoundRule
{
    public override bool Repair(Batch batch, int member)
    {
        Row x = batch.Candidates[member],
            parent = batch.Parents[member],
            lower = batch.Run.Space.Lower,
            upper = batch.Run.Space.Upper;
        for (var b = 0; b < x.Blocks; b++)
        {
            var bound = Lanes.Clamp(x[b], lower[b], upper[b]);
            x[b] = Select(Equal(bound, x[b]), bound, (0.5 * bound) + (0.5 * parent[b]));
        }

        return true;
    }
}
