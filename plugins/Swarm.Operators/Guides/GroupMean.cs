using Swarm.Operators.Algebra;

namespace Swarm.Operators.Guides;

[Component("group-mean", "The mean of the group's points.")]
internal sealed class GroupMean(LayerOptions options, RunContext run) : Guide
{
    private readonly Matrix _mean = new(1, run.Space.Dimension);

    public override void Prepare(Batch batch) => _mean[0].SetToMean(options.In(batch), batch.Group.Members);

    public override Row Pick(Batch batch, int member) => _mean[0];
}
