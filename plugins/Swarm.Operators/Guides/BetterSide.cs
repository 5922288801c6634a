namespace Swarm.Operators.Guides;

[Component(
    "better-side",
    "A random other member y of the group, unless the member's own point x is better: then 2x − y, so that a step "
        + "toward the guide leads away from y.",
    Source = "Rao, Savsani, Vakharia, Comput.-Aided Des. 43(3), 2011"
)]
internal sealed class BetterSide(LayerOptions options, RunContext run) : Guide
{
    private readonly Matrix _side = new(1, run.Space.Dimension);

    public override Row Pick(Batch batch, int member)
    {
        var (layer, other) = (options.In(batch), batch.DrawDonor(member, batch.Group.Members));
        if (layer.Fitness(other) <= layer.Fitness(member))
        {
            return layer[other];
        }

        Row x = layer[member],
            y = layer[other],
            side = _side[0];
        for (var b = 0; b < side.Blocks; b++)
        {
            side[b] = x[b] + (x[b] - y[b]);
        }

        return side;
    }
}
