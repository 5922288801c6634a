using Swarm.Operators.Algebra;

namespace Swarm.Operators.BoundRules;

[Component("reflect", "Mirrors a coordinate at the bound that it has passed, and clamps it if it is still outside.")]
internal sealed class Reflect : BoundRule
{
    public override bool Repair(Batch batch, int member)
    {
        batch.Candidates[member].Reflect(batch.Run.Space);
        return true;
    }
}
