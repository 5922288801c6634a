namespace Swarm.Operators.Guides;

[Component(
    "best-found",
    "The best point that the run has evaluated, by the feasibility rules, even if no member has kept it."
)]
internal sealed class BestFound : Guide
{
    public override Row Pick(Batch batch, int member) => batch.Run.Best[0];
}
