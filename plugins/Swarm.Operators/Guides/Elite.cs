using System.Runtime.InteropServices;
using Swarm.Operators.Sampling;

namespace Swarm.Operators.Guides;

[Component(
    "elite",
    "A random one of the best few of an elite: the N best of the first population and of the accepted candidates "
        + "that it has guided. Newcomers join after their generation.",
    Source = "Stanovov, Semenkin, IEEE CEC 2024"
)]
internal sealed class Elite(Elite.Options options, RunContext run) : EvaluatedGuide, ILearner
{
    private const int MostTries = 16;

    internal sealed record Options
    {
        [Option(
            "The share of the elite that a member draws from. It is rounded down, and is at least two points.",
            Min = 0,
            Max = 1,
            Default = "1"
        )]
        public required Control Share { get; init; }

        [Option("Whether rank k = 0..N − 1 has the weight N − k. Otherwise all in that share are equally likely.")]
        public bool Linear { get; init; }

        [Option("Another elite, whose points it draws from and adds to. By default it keeps its own.")]
        public Elite? Of { get; init; }
    }

    // The points stay in their slots. The list holds the elite's slots from best to worst, then the newcomers', then
    // the free ones.
    private readonly Points _points = new(run, 0);
    private readonly List<int> _slots = [];
    private readonly Column<int> _pools = run.Population.AddColumn<int>();
    private int _size;
    private int _used;
    private long _generation;

    private Elite Keeper => options.Of?.Keeper ?? this;

    public override void Prepare(Batch batch)
    {
        var size = Keeper.Follow(batch);
        var shares = options.Share.For(batch);
        foreach (var member in batch.Members)
        {
            _pools[member] = Math.Min(size, Math.Max(2, (int)(shares[member] * size)));
        }
    }

    public override (Points Points, int Index) Choose(Batch batch, int member)
    {
        var keeper = Keeper;
        for (var tries = 1; ; tries++)
        {
            // A rank stands in for a member's number, so that two draws from the elite for one candidate differ.
            var rank = options.Linear
                ? batch.Random.LinearRank(_pools[member], keeper._size)
                : batch.Random.Index(_pools[member]);
            if (batch.TryClaimDonor(member, rank) || tries == MostTries)
            {
                return (keeper._points, keeper._slots[rank]);
            }
        }
    }

    public void Learn(Batch batch)
    {
        foreach (var member in batch.Members)
        {
            if ((batch.Outcome(member) & (Outcomes.Accepted | Outcomes.Skipped)) == Outcomes.Accepted)
            {
                Store(batch.Candidates, member);
            }
        }
    }

    /// <summary>Brings the elite up to date, has it learn from the batch, and returns its size.</summary>
    private int Follow(Batch batch)
    {
        batch.ReportTo(this);
        if (_generation == 0)
        {
            AddSlots(2 * run.Population.Count);
            foreach (var member in run.Population.All.Members)
            {
                Store(batch.Parents, member);
            }
        }

        if (_generation != run.Generation)
        {
            _generation = run.Generation;
            Admit();
        }

        return _size;
    }

    private void Store(Points source, int index)
    {
        if (_used == _slots.Count)
        {
            AddSlots(_used);
        }

        _points.Copy(_slots[_used++], source, index);
    }

    private void AddSlots(int count)
    {
        _slots.AddRange(Enumerable.Range(_slots.Count, count));
        _points.Resize(_slots.Count);
    }

    private void Admit()
    {
        var order = CollectionsMarshal.AsSpan(_slots)[.._used];
        if (run.Space.Inequalities + run.Space.Equalities > 0)
        {
            // A constraint handler may have changed its mind about the old points.
            _points.Sort(order[.._size]);
        }

        for (var next = _size; next < order.Length; next++)
        {
            var slot = order[next];
            var place = PlaceOf(_points.Fitness(slot), order[..next]);
            order[place..next].CopyTo(order[(place + 1)..]);
            order[place] = slot;
        }

        _size = _used = Math.Min(_used, run.Population.Count);
    }

    private int PlaceOf(Fitness fitness, ReadOnlySpan<int> ranked)
    {
        var (low, high) = (0, ranked.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = fitness < _points.Fitness(ranked[middle]) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
