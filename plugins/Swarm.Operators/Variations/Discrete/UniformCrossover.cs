using Swarm.Operators.LocalSearches.Discrete;

namespace Swarm.Operators.Variations.Discrete;

[Component(
    "uniform-crossover",
    "The parents trade each discrete variable with probability ½.",
    Source = "Syswerda, ICGA 1989"
)]
internal sealed class UniformCrossover(PairOptions options, RunContext run) : PairCrossover(options, run)
{
    private readonly int[] _integers = new DiscreteVariables(run).Integers;
    private readonly RandomSource _random = run.Random;

    protected override void Cross(Row first, Row second)
    {
        Span<double> a = first.Values,
            b = second.Values;
        foreach (var j in _integers)
        {
            (a[j], b[j]) = _random.Uniform() < 0.5 ? (b[j], a[j]) : (a[j], b[j]);
        }
    }
}
