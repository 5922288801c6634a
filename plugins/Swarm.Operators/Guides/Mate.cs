namespace Swarm.Operators.Guides;

[Component("mate", "A member of the group that a selection chooses, one for each candidate. It may be the parent.")]
internal sealed class Mate(Mate.Options options) : Guide
{
    internal sealed record Options : LayerOptions
    {
        [Option("How it is chosen.", Default = "uniform")]
        public required Selection By { get; init; }
    }

    private int[] _chosen = [];
    private int[] _mateOf = [];

    public override void Prepare(Batch batch)
    {
        if (_mateOf.Length < batch.Population.Count)
        {
            (_chosen, _mateOf) = (new int[2 * batch.Population.Count], new int[2 * batch.Population.Count]);
        }

        var members = batch.Members;
        options.By.Choose(batch.Group, options.In(batch), _chosen.AsSpan(0, members.Length));
        for (var k = 0; k < members.Length; k++)
        {
            _mateOf[members[k]] = _chosen[k];
        }
    }

    public override Row Pick(Batch batch, int member) => options.In(batch)[_mateOf[member]];
}
