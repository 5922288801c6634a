namespace Swarm.Operators.Guides;

[Component(
    "p-best",
    "A random one of the group's best few, which may be the member itself.",
    Source = "Zhang, Sanderson, IEEE Trans. Evol. Comput. 13(5), 2009"
)]
internal sealed class PBest(PBest.Options options, RunContext run) : Guide
{
    internal sealed record Options : LayerOptions
    {
        [Option(
            "The share p of the group that counts as best, for each member. It is rounded, and is at least two "
                + "members.",
            Min = 0,
            Max = 1,
            Default = "0.1"
        )]
        public required Control Share { get; init; }

        [Option("The share τ of the budget until which a member never draws itself.", Min = 0, Max = 1)]
        public double OthersUntil { get; init; }
    }

    private readonly Group _ranked = new(run);
    private readonly Column<int> _pools = run.Population.AddColumn<int>();
    private Fitness _cutoff = Fitness.Worst;
    private bool _othersOnly;

    public override void Prepare(Batch batch)
    {
        var (layer, widest) = (options.In(batch), SizePools(batch));
        _othersOnly = widest > 1 && run.Progress < options.OthersUntil;

        // Members seldom get worse, so those that reach the last pool's cutoff usually fill this one, and only they
        // need sorting.
        var contenders = _ranked.Set(batch.Group.Members);
        var found = 0;
        foreach (var member in batch.Group.Members)
        {
            contenders[found] = member;
            found += layer.Fitness(member) <= _cutoff ? 1 : 0;
        }

        layer.Sort(found >= widest ? contenders[..found] : _ranked.Set(batch.Group.Members));
        _cutoff = layer.Fitness(_ranked.Members[widest - 1]);
    }

    public override Row Pick(Batch batch, int member)
    {
        int chosen;
        do
        {
            chosen = _ranked.Members[batch.Random.Index(_pools[member])];
        } while (chosen == member && _othersOnly);
        return options.In(batch)[chosen];
    }

    /// <summary>Works out how many of the best each member draws from, and returns the most.</summary>
    private int SizePools(Batch batch)
    {
        var shares = options.Share.For(batch);
        var (count, widest) = (batch.Group.Count, 1);
        foreach (var member in batch.Members)
        {
            var pool = Math.Min(
                count,
                Math.Max(2, (int)Math.Round(shares[member] * count, MidpointRounding.AwayFromZero))
            );
            (_pools[member], widest) = (pool, Math.Max(widest, pool));
        }

        return widest;
    }
}
