using Swarm.Operators.Progress;

namespace Swarm.Operators.Guides;

[Component(
    "opponent",
    "The member that it last met in the split duels or contests. Until it has met one, a random other member of "
        + "the group.",
    Source = "Cheng, Jin, IEEE Trans. Cybern. 45(2), 2015"
)]
internal sealed class Opponent(LayerOptions options, RunContext run) : Guide
{
    private readonly Pairings _pairings = Pairings.Of(run);

    public override Row Pick(Batch batch, int member) =>
        options.In(batch)[_pairings.OpponentOf(member) ?? batch.DrawDonor(member, batch.Group.Members)];
}
