using Swarm.Operators.Algebra;

namespace Swarm.Operators.BoundRules;

[Component("redraw", "Gives a coordinate that is outside a uniform value in its range.")]
internal sealed class Redraw : BoundRule
{
    public override bool Repair(Batch batch, int member)
    {
        batch.Candidates[member].RedrawOutside(batch.Run);
        return true;
    }
}
