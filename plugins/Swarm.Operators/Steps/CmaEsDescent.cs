using Swarm.Operators.LocalSearches;
using Swarm.Operators.LocalSearches.Adaptation;

namespace Swarm.Operators.Steps;

[Component(
    "cma-descent",
    "One descent of CMA-ES from the group's best position, which moves to the best sample. Each further one is a "
        + "restart, with another population size. It moves integers too.",
    Source = CmaEsAlgorithm.Source
)]
internal sealed class CmaEsDescent(CmaEsAlgorithm.Options options, RunContext run) : Step
{
    private readonly EvolutionStrategy? _strategy = EvolutionStrategy.Of(run, options);
    private readonly Points _start = new(run, 1);

    public override void Apply(Group group)
    {
        var positions = run.Population.Position;
        var member = positions.BestOf(group.Members);
        _start.Copy(0, positions, member);
        _strategy?.Descend(_start, options.Step, refits: true, ownsRun: false);
        run.Population.MoveTo(member, _start, 0);
    }
}
