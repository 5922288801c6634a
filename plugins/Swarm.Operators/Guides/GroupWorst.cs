namespace Swarm.Operators.Guides;

[Component("group-worst", "The worst point of the group.")]
internal sealed class GroupWorst(LayerOptions options) : Guide
{
    private int _worst;

    public override void Prepare(Batch batch) => _worst = options.In(batch).WorstOf(batch.Group.Members);

    public override Row Pick(Batch batch, int member) => options.In(batch)[_worst];
}
