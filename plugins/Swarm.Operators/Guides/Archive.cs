namespace Swarm.Operators.Guides;

internal enum Eviction
{
    /// <summary>The newcomer replaces a random entry.</summary>
    Random,

    /// <summary>The newcomer replaces the worst entry, if it beats it.</summary>
    Worst,

    /// <summary>The newcomer replaces a random one of the entries that are no better, if it finds one.</summary>
    NoBetter,
}

[Component(
    "archive",
    "A random one of the group and of an archive of points that better trials replaced, other than the member "
        + "itself and its earlier donors.",
    Source = "Zhang, Sanderson, IEEE Trans. Evol. Comput. 13(5), 2009"
)]
internal sealed class Archive(Archive.Options options, RunContext run) : Guide, ILearner
{
    internal sealed record Options : LayerOptions
    {
        [Option("How many points it holds, rounded down. If that falls, the last entries go.", Min = 0, Default = "N")]
        public required Schedule Capacity { get; init; }

        [Option(
            "Which entry a newcomer replaces when it is full. It replaces the worst only if it beats it. With "
                + "no-better it draws entries, as many as there are, until one is no better than itself."
        )]
        public Eviction Evict { get; init; }

        [Option("Whether it draws from the archive alone, once that holds a point.")]
        public bool Alone { get; init; }
    }

    private readonly Points _entries = new(run, 0);
    private readonly Group _slots = new(run);
    private int _capacity;

    public Points Entries => _entries;

    public void Clear()
    {
        _entries.Resize(0);
        _slots.Set([]);
    }

    public override void Prepare(Batch batch)
    {
        batch.ReportTo(this);
        _capacity = Math.Max(0, (int)options.Capacity.Next(run));
        if (_entries.Count > _capacity)
        {
            _entries.Resize(_capacity);
            _slots.Set(_slots.Members[.._capacity]);
        }
    }

    public override Row Pick(Batch batch, int member)
    {
        var group = batch.Group.Members;
        if (_entries.Count == 0)
        {
            return options.In(batch)[batch.DrawDonor(member, group)];
        }

        if (options.Alone)
        {
            return _entries[batch.Random.Index(_entries.Count)];
        }

        while (true)
        {
            // Entries come after the members. One can always be drawn, so this ends.
            var k = batch.Random.Index(group.Length + _entries.Count);
            if (k >= group.Length)
            {
                return _entries[k - group.Length];
            }

            if (batch.TryClaimDonor(member, group[k]))
            {
                return options.In(batch)[group[k]];
            }
        }
    }

    public void Learn(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            if (_capacity > 0 && batch.Outcome(member).HasFlag(Outcomes.Improved | Outcomes.Accepted))
            {
                Store(batch.Incumbents, member);
            }
        }
    }

    private void Store(Points layer, int member)
    {
        if (_entries.Count < _capacity)
        {
            _slots.Add(_entries.Count);
            _entries.Resize(_entries.Count + 1);
            _entries.Copy(_entries.Count - 1, layer, member);
        }
        else if (options.Evict == Eviction.Random)
        {
            _entries.Copy(run.Random.Index(_entries.Count), layer, member);
        }
        else if (options.Evict == Eviction.NoBetter)
        {
            var entry = run.Random.Index(_entries.Count);
            for (var tries = 1; tries < _entries.Count && _entries.Fitness(entry) < layer.Fitness(member); tries++)
            {
                entry = run.Random.Index(_entries.Count);
            }

            _entries.Copy(entry, layer, member);
        }
        else if (_entries.WorstOf(_slots.Members) is var worst && layer.Fitness(member) < _entries.Fitness(worst))
        {
            _entries.Copy(worst, layer, member);
        }
    }
}
