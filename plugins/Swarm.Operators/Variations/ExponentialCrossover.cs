namespace Swarm.Operators.Variations;

[Component(
    "exponential-crossover",
    "Keeps one stretch of the candidate, which starts at a random coordinate and goes on, around the end, with "
        + "probability CR each time. The others are the parent's.",
    Source = "Storn, Price, ICSI report TR-95-012, 1995"
)]
internal sealed class ExponentialCrossover(ExponentialCrossover.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The rate CR.", Min = 0, Max = 1, Default = "0.9")]
        public required Control Rate { get; init; }
    }

    public override void Apply(Batch batch)
    {
        var rates = options.Rate.For(batch);
        foreach (var member in batch.Members)
        {
            Span<double> trial = batch.Candidates[member].Values,
                parent = batch.Parents[member].Values;
            var start = batch.Random.Index(trial.Length);
            var end = start + 1;
            while (end - start < trial.Length && batch.Random.Uniform() < rates[member])
            {
                end++;
            }

            var (wrapped, after) = (Math.Max(0, end - trial.Length), Math.Min(end, trial.Length));
            parent[wrapped..start].CopyTo(trial[wrapped..]);
            parent[after..].CopyTo(trial[after..]);
        }
    }
}
