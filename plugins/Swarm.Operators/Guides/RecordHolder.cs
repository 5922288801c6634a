namespace Swarm.Operators.Guides;

[Component(
    "record-holder",
    "The holder of first, second, … place among the points that it has seen in the group. A point takes the first "
        + "place whose holder it beats, and that holder is forgotten, not demoted.",
    Source = "The code of Mirjalili, Mirjalili, Lewis, Adv. Eng. Softw. 69, 2014"
)]
internal sealed class RecordHolder(RecordHolder.Options options, RunContext run) : Guide
{
    internal sealed record Options : LayerOptions
    {
        [Option("The place, from 1. While it is vacant, the last holder before it stands in.", Min = 1, Max = 1000)]
        public int Place { get; init; } = 1;
    }

    private readonly Points _holders = new(run, options.Place);
    private int _held;

    public override void Prepare(Batch batch)
    {
        var layer = options.In(batch);
        foreach (var member in batch.Group.Members)
        {
            var fitness = layer.Fitness(member);
            var place = 0;
            while (place < _held && _holders.Fitness(place) < fitness)
            {
                place++;
            }

            // A tie takes no place, so a point that is seen again changes nothing.
            if (place < _held ? fitness < _holders.Fitness(place) : place < options.Place)
            {
                _holders.Copy(place, layer, member);
                _held = Math.Max(_held, place + 1);
            }
        }
    }

    public override Row Pick(Batch batch, int member) => _holders[_held - 1];
}
