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
            "The share p of the group that counts as best. It is rounded, and is at least two members.",
            Min = 0,
            Max = 1,
            Default = "0.1"
        )]
        public required Control Share { get; init; }

        [Option("The share τ of the budget until which a member never draws itself.", Min = 0, Max = 1)]
        public double OthersUntil { get; init; }
    }

    private readonly Group _ranked = new(run);
    private Fitness _cutoff = Fitness.Worst;
    private int _pool;
    private bool _othersOnly;

    public override void Prepare(Batch batch)
    {
        var (layer, count) = (options.In(batch), batch.Group.Count);
        _pool = Math.Min(
            count,
            Math.Max(2, (int)Math.Round(options.Share.Next(run) * count, MidpointRounding.AwayFromZero))
        );
        _othersOnly = _pool > 1 && run.Progress < options.OthersUntil;

        // Members seldom get worse, so those that reach the last pool's cutoff usually fill this one, and only they
        // need sorting.
        var contenders = _ranked.Set(batch.Group.Members);
        var found = 0;
        foreach (var member in batch.Group.Members)
        {
            contenders[found] = member;
            found += layer.Fitness(member) <= _cutoff ? 1 : 0;
        }

        layer.Sort(found >= _pool ? contenders[..found] : _ranked.Set(batch.Group.Members));
        _cutoff = layer.Fitness(_ranked.Members[_pool - 1]);
    }

    public override Row Pick(Batch batch, int member)
    {
        int chosen;
        do
        {
            chosen = _ranked.Members[batch.Random.Index(_pool)];
        } while (chosen == member && _othersOnly);
        return options.In(batch)[chosen];
    }
}
