namespace Swarm.Operators.Variations;

[Component(
    "binomial-crossover",
    "Keeps each coordinate of the candidate with probability CR, and one random coordinate always. The others are "
        + "the parent's.",
    Source = "Storn, Price, J. Global Optim. 11, 1997"
)]
internal sealed class BinomialCrossover(BinomialCrossover.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The rate CR.", Min = 0, Max = 1, Default = "0.9")]
        public required Control Rate { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var (random, trials, parents) = (batch.Random, batch.Candidates.Rows, batch.Parents.Rows);
        var rates = options.Rate.For(batch);
        foreach (var member in batch.Members)
        {
            Row trial = trials[member],
                parent = parents[member],
                u = random.Uniforms(trial.Length);
            var always = random.Index(trial.Length);
            var kept = trial.Values[always];
            Lanes rate = rates[member];
            for (var b = 0; b < trial.Blocks; b++)
            {
                trial[b] = Lanes.Select(u[b] < rate, trial[b], parent[b]);
            }

            trial.Values[always] = kept;
        }
    }
}
