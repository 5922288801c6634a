namespace Swarm.Operators.Guides;

[Component(
    "exemplar",
    "Comprehensive learning: the personal best, in which each coordinate by chance, and at least one, is that of "
        + "the better of two random personal bests.",
    Source = "Liang, Qin, Suganthan, Baskar, IEEE Trans. Evol. Comput. 10(3), 2006"
)]
internal sealed class TournamentExemplar(TournamentExemplar.Options options, RunContext run) : Exemplar(options, run)
{
    internal sealed record Options : ExemplarOptions
    {
        [Option(
            "The learning probability Pc of each coordinate.",
            Min = 0,
            Max = 1,
            Default = "{ use: graded, from: 0.05, to: 0.5, curvature: 10 }"
        )]
        public required Control Chance { get; init; }
    }

    protected override void ChooseDonors(Batch batch, int member, Group pool)
    {
        var (chance, dimension) = (options.Chance.For(batch)[member], batch.Run.Space.Dimension);
        for (var j = 0; j < dimension; j++)
        {
            if (batch.Random.Uniform() < chance)
            {
                Borrow(member, j, Tournament(batch, pool.Members));
            }
        }

        if (!HasBorrowed(member))
        {
            Borrow(member, batch.Random.Index(dimension), Tournament(batch, pool.Members));
        }
    }

    private static int Tournament(Batch batch, ReadOnlySpan<int> pool)
    {
        var (bests, a, b) = (
            batch.Population.PersonalBest,
            pool[batch.Random.Index(pool.Length)],
            pool[batch.Random.Index(pool.Length)]
        );
        return bests.Fitness(a) < bests.Fitness(b) ? a : b;
    }
}
