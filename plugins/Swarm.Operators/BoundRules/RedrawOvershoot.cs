using Swarm.Operators.Algebra;

namespace Swarm.Operators.BoundRules;

[Component(
    "redraw-overshoot",
    "Gives a coordinate a uniform value between the bound that it has passed and its mirror image.",
    Source = "Muzakka, Shali, Suhendar, Möller, Finsterbusch, arXiv:2511.18429"
)]
internal sealed class RedrawOvershoot : BoundRule
{
    public override bool Repair(Batch batch, int member)
    {
        batch.Candidates[member].RedrawWithinOvershoot(batch.Run);
        return true;
    }
}
