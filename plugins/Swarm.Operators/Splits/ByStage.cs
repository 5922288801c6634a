using Swarm.Operators.Progress;

namespace Swarm.Operators.Splits;

[Component("by-stage", "A group for each stage of the run. All members are in that of the present stage.")]
internal sealed class ByStage(StageOptions options) : Split
{
    private readonly int _stages = options.CountStages();

    public override int? Count => _stages;

    protected override void Assign(Group group, Partition parts)
    {
        var now = options.StageOf(group.Run);
        for (var stage = 0; stage < _stages; stage++)
        {
            parts.Add(stage == now ? group.Members : []);
        }
    }
}
