namespace Swarm.Operators.Guides;

[Component(
    "informants-best",
    "The best personal best of a member and those who inform it. Each informs a few at random, who are drawn anew "
        + "after a generation that did not improve the global best.",
    Source = "Zambrano-Bigiarini, Clerc, Rojas, IEEE CEC 2013"
)]
internal sealed class InformantsBest(InformantsBest.Options options) : NeighbourhoodBest(options)
{
    internal sealed record Options : NeighbourhoodOptions
    {
        [Option("How many each member informs, K. They are drawn with replacement.", Min = 1, Max = 100)]
        public int Count { get; init; } = 3;
    }

    private readonly int _count = options.Count;
    private Fitness _best = Fitness.Worst;
    private long _generation;

    protected override bool IsOutdated(RunContext run)
    {
        if (_generation == run.Generation)
        {
            return false;
        }

        var (bests, before) = (run.Population.PersonalBest, _best);
        (_generation, _best) = (run.Generation, bests.Fitness(bests.Best));
        return _best >= before;
    }

    protected override void Connect(int places, RandomSource random)
    {
        for (var informant = 0; informant < places; informant++)
        {
            for (var k = 0; k < _count; k++)
            {
                Link(informant, random.Index(places));
            }
        }
    }
}
