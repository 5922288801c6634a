using Swarm.Operators.Algebra;
using Swarm.Operators.LocalSearches.Adaptation;

namespace Swarm.Operators.LocalSearches;

[Component(
    "cma-es",
    "The covariance matrix adaptation evolution strategy, restarted from a random point with a larger population "
        + "whenever it has converged (IPOP).",
    Source = Source
)]
internal sealed class CmaEsAlgorithm(CmaEsAlgorithm.Options options, RunContext context) : Algorithm
{
    public const string Source = "Hansen, Ostermeier, Evol. Comput. 9(2), 2001; Auger, Hansen, IEEE CEC 2005";

    internal sealed record Options : MixedStrategyOptions
    {
        [Option("The first step size σ, as a share of each variable's range.", Min = 1e-12, Max = 1)]
        public double Step { get; init; } = 0.3;
    }

    private readonly EvolutionStrategy? _strategy = EvolutionStrategy.Of(context, options);

    public override void Search(RunContext run)
    {
        var given = new Points(run, run.Space.StartingPoints.Count);
        foreach (var (index, point) in run.Space.StartingPoints.Index())
        {
            point.ToArray().CopyTo(given[index].Values);
        }

        run.Evaluate(given);
        var start = new Points(run, 1);
        for (var isFirst = true; ; isFirst = false)
        {
            if (isFirst && given.Count > 0)
            {
                start.Copy(0, given, given.Best);
            }
            else
            {
                start[0].SetFromUnitCube(run.Random.Uniforms(run.Space.Dimension), run.Space);
                run.Evaluate(start);
            }

            _strategy?.Descend(start, options.Step, refits: true, ownsRun: true);
        }
    }
}
