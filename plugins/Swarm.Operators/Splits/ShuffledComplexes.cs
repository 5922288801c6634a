namespace Swarm.Operators.Splits;

internal enum Deal
{
    ByRank,
    AtRandom,
}

[Component(
    "shuffled-complexes",
    "Deals the members to complexes in turn, like cards, so that each spans the whole population.",
    Source = "Duan, Sorooshian, Gupta, Water Resour. Res. 28(4), 1992"
)]
internal sealed class ShuffledComplexes(ShuffledComplexes.Options options, RunContext run) : Split
{
    internal sealed record Options
    {
        [Option("The number of complexes.", Min = 1, Max = 1_000_000)]
        public required int Count { get; init; }

        [Option("The order of the pack.")]
        public Deal Deal { get; init; }

        [Option("The layer by which members are ranked.", Default = "personal-best")]
        public required Points Of { get; init; }
    }

    private readonly Group _pack = new(run);

    public override int? Count => options.Count;

    protected override void Assign(Group group, Partition parts)
    {
        var pack = _pack.Set(group.Members);
        if (options.Deal == Deal.ByRank)
        {
            options.Of.Sort(pack);
        }
        else
        {
            run.Random.Shuffle(pack);
        }

        for (var k = 0; k < options.Count; k++)
        {
            var complex = parts.Add([]);
            for (var place = k; place < pack.Length; place += options.Count)
            {
                complex.Add(pack[place]);
            }
        }
    }
}
