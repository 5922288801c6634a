namespace Swarm.Operators.Guides;

[Component(
    "random-member",
    "A random member of the group, other than the member itself and its earlier donors.",
    Source = "Storn, Price, J. Global Optim. 11, 1997"
)]
internal sealed class RandomMember(LayerOptions options) : Guide
{
    public override Row Pick(Batch batch, int member) =>
        options.In(batch)[batch.DrawDonor(member, batch.Group.Members)];
}
