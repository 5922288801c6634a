namespace Swarm.Operators.Observers;

[Component(
    "positions",
    "Snapshots of the population: the first two variables of each member, one member after another."
)]
internal sealed class Positions(Positions.Options options) : Observer
{
    internal sealed record Options
    {
        [Option("The most members in a snapshot. Of a larger population it takes an even sample.", Min = 1, Max = 500)]
        public int Members { get; init; } = 100;
    }

    public override void Observe(RunContext run, Notes notes)
    {
        var positions = run.Population.Position;
        var count = Math.Min(options.Members, positions.Count);
        var (values, snapshot) = (new double[run.Space.Dimension], new double[2 * count]);
        for (var k = 0; k < count; k++)
        {
            run.Decode(positions[(int)((long)k * positions.Count / count)], values);
            values.AsSpan(0, Math.Min(2, values.Length)).CopyTo(snapshot.AsSpan(2 * k));
        }

        notes.Add("positions", snapshot);
    }
}
