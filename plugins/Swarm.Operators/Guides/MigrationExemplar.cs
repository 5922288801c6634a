using Swarm.Operators.Progress;

namespace Swarm.Operators.Guides;

[Component(
    "migration-exemplar",
    "The personal best of the member of rank k, in which each coordinate with probability (k/N)², and at least "
        + "one, is that of a donor drawn with weight (1 − rank/N)².",
    Source = "Chen et al., Soft Comput. 21, 2017"
)]
internal sealed class MigrationExemplar(ExemplarOptions options, RunContext run) : Exemplar(options, run)
{
    private readonly OncePerGeneration _ranking = new(run);
    private readonly Group _pool = new(run);
    private readonly Group _ranked = new(run);
    private readonly Column<int> _place = run.Population.AddColumn<int>();
    private double[] _emigration = [];

    public override void Prepare(Batch batch)
    {
        base.Prepare(batch);
        var pool = Pool(batch);
        if (_ranking.IsDue() || !pool.Members.SequenceEqual(_pool.Members))
        {
            Rank(pool, batch.Population);
        }
    }

    protected override void ChooseDonors(Batch batch, int member, Group pool)
    {
        var (random, count, dimension) = (batch.Random, pool.Count, batch.Run.Space.Dimension);
        var rank = (_place[member] + 1.0) / count;
        for (var j = 0; j < dimension; j++)
        {
            if (random.Uniform() < rank * rank && Emigrant(random) is var donor && donor != member)
            {
                Borrow(member, j, donor);
            }
        }

        if (!HasBorrowed(member))
        {
            Borrow(
                member,
                random.Index(dimension),
                _ranked.Members[(_place[member] + 1 + random.Index(count - 1)) % count]
            );
        }
    }

    private int Emigrant(RandomSource random)
    {
        var cumulative = _emigration.AsSpan(0, _ranked.Count);
        var (pointer, first) = (random.Uniform() * cumulative[^1], 0);
        for (var left = cumulative.Length; left > 1; left -= left / 2)
        {
            // A bisection without branches, which would be mispredicted half the time.
            first += (cumulative[first + (left / 2) - 1] < pointer ? 1 : 0) * (left / 2);
        }

        return _ranked.Members[first];
    }

    private void Rank(Group pool, Population population)
    {
        if (_emigration.Length < population.Count)
        {
            _emigration = new double[population.Count];
        }

        _pool.Set(pool.Members);
        var ranked = _ranked.Rank(pool, population.PersonalBest);
        var total = 0.0;
        for (var place = 0; place < ranked.Length; place++)
        {
            var rest = 1 - ((place + 1.0) / ranked.Length);
            (_place[ranked[place]], _emigration[place]) = (place, total += rest * rest);
        }
    }
}
