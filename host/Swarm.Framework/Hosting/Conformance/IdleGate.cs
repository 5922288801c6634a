using Swarm.Sdk.Hosting;

namespace Swarm.Hosting.Conformance;

/// <summary>
/// A run that never starts. It tells the box in which a problem is searched, and what its points mean.
/// </summary>
internal sealed class IdleGate(Problem problem) : EvaluationGate(problem, budget: 1, seed: 1)
{
    protected override void Evaluate(Points points, ReadOnlySpan<int> indices) => throw End();

    protected override void EndGeneration(RunContext run) => throw End();
}
