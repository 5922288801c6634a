namespace Swarm.Operators.Variations;

[Component(
    "differential-mutation",
    "The mutant base + Σ F·(to − from). With its defaults it is DE/rand/1.",
    Source = "Storn, Price, J. Global Optim. 11, 1997"
)]
internal sealed class DifferentialMutation(DifferentialMutation.Options options) : Variation
{
    internal sealed record Options
    {
        [Option("The point that the differences are added to.", Default = "random-member")]
        public required Guide Base { get; init; }

        [Option("The differences.", Default = "[{}]")]
        public required Difference[] Differences { get; init; }

        [Option("The scale F, one value per member for all its differences.", Default = "0.5")]
        public required Control Scale { get; init; }
    }

    internal sealed record Difference
    {
        [Option("Where it points to.", Default = "random-member")]
        public required Guide To { get; init; }

        [Option("Where it starts.", Default = "random-member")]
        public required Guide From { get; init; }

        [Option("A scale of its own, in place of F.")]
        public Control? Scale { get; init; }
    }

    private readonly (Picks To, Picks From, Control Scale)[] _terms = new (Picks, Picks, Control)[
        options.Differences.Length
    ];

    public override void Apply(Batch batch)
    {
        var bases = options.Base.For(batch);
        for (var k = 0; k < _terms.Length; k++)
        {
            var difference = options.Differences[k];
            _terms[k] = (difference.To.For(batch), difference.From.For(batch), difference.Scale ?? options.Scale);
        }

        // Member by member, because a member's donors must differ from one another.
        foreach (var member in batch.Members)
        {
            Row mutant = batch.Candidates[member],
                sum = bases[member];
            if (_terms.Length == 0)
            {
                mutant.CopyFrom(sum);
            }

            foreach (var term in _terms)
            {
                Row to = term.To[member],
                    from = term.From[member];
                Lanes scale = term.Scale.For(batch)[member];
                for (var b = 0; b < mutant.Blocks; b++)
                {
                    mutant[b] = Lanes.MultiplyAdd(scale, to[b] - from[b], sum[b]);
                }

                sum = mutant;
            }
        }
    }
}
