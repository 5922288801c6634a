namespace Swarm.Operators.Variations;

[Component("gaussian-mutation", "Adds a normal step to some coordinates: x ← x + deviation·R·z, with R the range.")]
internal sealed class GaussianMutation(GaussianMutation.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The step's standard deviation, as a share of the range.", Min = 0, Default = "0.1")]
        public required Control Deviation { get; init; }

        [Option("The probability that a coordinate mutates.", Min = 0, Max = 1, Default = "1")]
        public required Control Rate { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var deviations = options.Deviation.For(batch);
        var rates = options.Rate.For(batch);
        var range = batch.Run.Space.Range;
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                choice = batch.Random.Uniforms(x.Length),
                z = batch.Random.Normals(x.Length);
            Lanes deviation = deviations[member],
                rate = rates[member];
            for (var b = 0; b < x.Blocks; b++)
            {
                x[b] = Lanes.Select(choice[b] < rate, x[b] + (deviation * range[b] * z[b]), x[b]);
            }
        }
    }
}
