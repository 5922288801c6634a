using static Swarm.Sdk.Lanes;

namespace Swarm.Operators.Variations;

[Component(
    "non-uniform-mutation",
    "Moves some coordinates toward a bound: x ← x + U·reach·(b − x), with b the lower or the upper one by a fair coin.",
    Source = "Michalewicz, Genetic Algorithms + Data Structures = Evolution Programs, 1992"
)]
internal sealed class NonUniformMutation(NonUniformMutation.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The probability that a coordinate mutates.", Min = 0, Max = 1, Default = "0.1")]
        public required Control Rate { get; init; }

        [Option("The greatest share of the way to the bound.", Min = 0, Max = 1, Default = "(1 - tau)^2")]
        public required Control Reach { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var rates = options.Rate.For(batch);
        var reaches = options.Reach.For(batch);
        Row lower = batch.Run.Space.Lower,
            upper = batch.Run.Space.Upper;
        foreach (var member in batch.Members)
        {
            Row x = batch.Candidates[member],
                choice = batch.Random.Uniforms(x.Length),
                u = batch.Random.Uniforms(x.Length);
            Lanes rate = rates[member],
                reach = reaches[member];
            for (var b = 0; b < x.Blocks; b++)
            {
                // A draw below the rate is uniform below it, so it serves as the coin too.
                var bound = Select(choice[b] < 0.5 * rate, lower[b], upper[b]);
                x[b] = Select(choice[b] < rate, MultiplyAdd(u[b] * reach, bound - x[b], x[b]), x[b]);
            }
        }
    }
}
