namespace Swarm.Operators.Controls;

[Component(
    "dealt-by-rank",
    "Sorts the values that a control gives a batch, and deals the smallest to the best member. A member keeps its "
        + "value for the generation.",
    Source = "Stanovov, Akhmedova, Semenkin, IEEE CEC 2022"
)]
internal sealed class DealtByRank(DealtByRank.Options options, RunContext run) : MemberControl
{
    internal sealed record Options
    {
        [Option("The control.", Default = "uniform")]
        public required Control Value { get; init; }
    }

    private readonly Column<(long Generation, double Value)> _dealt = run.Population.AddColumn<(long, double)>();
    private readonly Group _waiting = new(run);
    private readonly Group _ranked = new(run);
    private readonly List<double> _sorted = [];

    protected override void Fill(Batch batch, Span<double> values)
    {
        _waiting.Set([]);
        foreach (var member in batch.Members)
        {
            if (_dealt[member].Generation != run.Generation)
            {
                _waiting.Add(member);
            }
        }

        if (_waiting.Count > 0)
        {
            Deal(options.Value.For(batch), _ranked.Rank(_waiting, batch.Parents));
        }

        foreach (var member in batch.Members)
        {
            values[member] = _dealt[member].Value;
        }
    }

    private void Deal(ReadOnlySpan<double> drawn, ReadOnlySpan<int> ranked)
    {
        _sorted.Clear();
        foreach (var member in ranked)
        {
            _sorted.Add(drawn[member]);
        }

        _sorted.Sort();
        for (var rank = 0; rank < ranked.Length; rank++)
        {
            _dealt[ranked[rank]] = (run.Generation, _sorted[rank]);
        }
    }
}
