namespace Swarm.Problems.Classic;

/// <summary>A classic function of two variables.</summary>
internal sealed class PlanarProblem(Placement options, ClassicFunction function, Instances instances)
    : ClassicProblem(function, 2, options, instances);
