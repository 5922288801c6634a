using Swarm.Operators.LocalSearches.Adaptation;

namespace Swarm.Operators.LocalSearches;

[Component(
    "cma-es",
    "Covariance matrix adaptation around the point. As long as a descent gains, another starts from its best point "
        + "with a larger population.",
    Source = CmaEsAlgorithm.Source
)]
internal sealed class CmaEs(CmaEs.Options options, RunContext context) : LocalSearch
{
    internal sealed record Options : StrategyOptions
    {
        [Option("The first step size σ, as a share of each variable's range.", Min = 1e-12, Max = 1)]
        public double Step { get; init; } = 0.01;
    }

    private readonly EvolutionStrategy? _strategy = EvolutionStrategy.Of(context, options);

    public override void Improve(RunContext run, Points start)
    {
        _strategy?.Reset();
        Fitness before;
        do
        {
            before = start.Fitness(0);
            _strategy?.Descend(start, options.Step, refits: false, ownsRun: false);
        } while (
            start.Fitness(0) < before
            && !options.AreHopeless(run, start.Fitness(0), Fitness.Distance(before, start.Fitness(0)))
        );
    }
}
