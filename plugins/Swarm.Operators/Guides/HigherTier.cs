using Swarm.Operators.Progress;

namespace Swarm.Operators.Guides;

[Component(
    "higher-tier",
    "A member of the tier above. Each generation, a tier of 2n members is dealt the numbers k = 1…n in random "
        + "order, and k stands for place 1 + k mod size there.",
    Source = "Li, Shi, Deng, Hu, Appl. Soft Comput. 121, 2022"
)]
internal sealed class HigherTier(HigherTier.Options options, RunContext run) : Guide
{
    internal sealed record Options : LayerOptions
    {
        [Option("How the whole population falls into tiers, the highest first. The highest looks at itself.")]
        public required Split By { get; init; }

        [Option("Whether all look at the highest tier instead.")]
        public bool Top { get; init; }
    }

    private readonly OncePerGeneration _dealing = new(run);
    private readonly Column<Deck?> _deckOf = run.Population.AddColumn<Deck?>();
    private readonly List<Deck> _decks = [];

    public override void Prepare(Batch batch)
    {
        if (!_dealing.IsDue())
        {
            return;
        }

        var tiers = options.By.Divide(batch.Population.All);
        Group? above = null;
        foreach (var member in batch.Population.All.Members)
        {
            _deckOf[member] = null;
        }

        for (var k = 0; k < tiers.Count; k++)
        {
            if (k == _decks.Count)
            {
                _decks.Add(new Deck(run));
            }

            if (tiers[k].Count > 0)
            {
                above ??= tiers[k];
                _decks[k].Refill(above.Members, Math.Max(1, tiers[k].Count / 2));
                above = options.Top ? above : tiers[k];
            }

            foreach (var member in tiers[k].Members)
            {
                _deckOf[member] = _decks[k];
            }
        }
    }

    public override Row Pick(Batch batch, int member) => options.In(batch)[_deckOf[member]?.Draw() ?? member];

    private sealed class Deck(RunContext run)
    {
        private readonly Group _cards = new(run);
        private int _drawn;

        public void Refill(ReadOnlySpan<int> tier, int count)
        {
            _cards.Set([]);
            for (var k = 1; k <= count; k++)
            {
                _cards.Add(tier[k % tier.Length]);
            }

            run.Random.Shuffle(_cards.Set(_cards.Members));
            _drawn = 0;
        }

        public int Draw() => _cards.Members[_drawn++ % _cards.Count];
    }
}
