namespace Swarm.Operators.Variations.Discrete;

[Component("one-of", "Applies to each candidate one of several variations, drawn from those that change it.")]
internal sealed class OneOf(OneOf.Options options, RunContext run) : Variation
{
    internal sealed record Options
    {
        [Option("The variations.")]
        public required Variation[] With { get; init; }

        [Option("How often in a row the drawn one is applied, rounded down.", Min = 1, Max = 1000, Default = "1")]
        public required Control Times { get; init; }
    }

    private readonly Variation[] _order = [.. options.With];
    private readonly Matrix _before = new(1, run.Space.Dimension);

    public override void Apply(Batch batch)
    {
        var times = options.Times.For(batch);
        foreach (var member in batch.Members)
        {
            var alone = batch.Part([member], batch.Group);
            _before[0].CopyFrom(batch.Candidates[member]);
            run.Random.Shuffle<Variation>(_order);
            for (var k = 0; k < _order.Length && batch.Candidates[member].Values.SequenceEqual(_before[0].Values); k++)
            {
                for (var turn = 1; turn <= times[member]; turn++)
                {
                    _order[k].Apply(alone);
                }
            }
        }
    }
}
