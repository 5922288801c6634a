using Swarm.Operators.LocalSearches.Adaptation;

namespace Swarm.Operators.LocalSearches;

[Component(
    "cma-es",
    "Covariance matrix adaptation around the point. As long as a descent gains, another starts from its best point "
        + "with a larger population.",
    Source = CmaEsAlgorithm.Source
)]
internal sealed class CmaEs : LocalSearch
{
    internal sealed record Options : StrategyOptions
    {
        [Option("The first step size σ, as a share of each variable's range.", Min = 1e-12, Max = 1)]
        public double Step { get; init; } = 0.01;
    }

    private readonly EvolutionStrategy? _strategy;
    private readonly double _step;

    public CmaEs(Options options, RunContext run) =>
        (_strategy, _step) = (EvolutionStrategy.Of(run, options, movesIntegers: false), options.Step);

    public override void Improve(RunContext run, Points start)
    {
        _strategy?.Reset();
        Fitness before;
        do
        {
            before = start.Fitness(0);
            _strategy?.Descend(start, _step, refits: false, ownsRun: false);
        } while (start.Fitness(0) < before);
    }
}
