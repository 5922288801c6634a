namespace Swarm.Operators.Variations;

[Component(
    "coordinate-jump",
    "Adds a normal step to one random coordinate.",
    Source = "Zhan, Zhang, Li, Chung, IEEE Trans. Syst. Man Cybern. B 39(6), 2009"
)]
internal sealed class CoordinateJump(CoordinateJump.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The step's standard deviation, as a share of the range.", Min = 0)]
        public required Control Deviation { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var deviations = options.Deviation.For(batch);
        var range = batch.Run.Space.Range.Values;
        foreach (var member in batch.Members)
        {
            var j = batch.Random.Index(range.Length);
            batch.Candidates[member].Values[j] += deviations[member] * range[j] * batch.Random.Normal();
        }
    }
}
