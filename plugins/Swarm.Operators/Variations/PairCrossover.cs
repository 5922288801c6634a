namespace Swarm.Operators.Variations;

/// <summary>The options of every crossover that makes two children of two parents.</summary>
internal record PairOptions
{
    [Option("The probability that a pair is crossed at all.", Min = 0, Max = 1, Default = "0.9")]
    public required Control Probability { get; init; }

    [Option(
        "The other parent, of whose two children one is kept. Without it, the candidates pair off in their order and "
            + "both children are kept; one left over takes a random member."
    )]
    public Guide? Mate { get; init; }
}

/// <summary>Pairs the candidates, so that a crossover is only its equation.</summary>
internal abstract class PairCrossover(PairOptions options, RunContext run) : Variation
{
    private readonly Matrix _spare = new(1, run.Space.Dimension);

    public sealed override void Apply(Batch batch)
    {
        var members = batch.Members;
        var probabilities = options.Probability.For(batch);
        for (var k = 0; k < members.Length; k += options.Mate is null ? 2 : 1)
        {
            var member = members[k];
            if (batch.Random.Uniform() >= probabilities[member])
            {
                continue;
            }

            if (options.Mate is null && k + 1 < members.Length)
            {
                Cross(batch.Candidates[member], batch.Candidates[members[k + 1]]);
                continue;
            }

            _spare[0]
                .CopyFrom(
                    options.Mate is { } mate
                        ? mate.For(batch)[member]
                        : batch.Parents[batch.DrawDonor(member, batch.Group.Members)]
                );
            Cross(batch.Candidates[member], _spare[0]);
        }
    }

    /// <summary>Turns two parents into their children.</summary>
    protected abstract void Cross(Row first, Row second);
}
