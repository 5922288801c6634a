using Swarm.Operators.LocalSearches.Discrete;

namespace Swarm.Operators.Variations.Discrete;

[Component(
    "order-crossover",
    "Keeps a random stretch of each permutation. The other items follow it, going round, in the order in which the "
        + "other parent has them from there on.",
    Source = "Davis, IJCAI 1985; Oliver, Smith, Holland, ICGA 1987"
)]
internal sealed class OrderCrossover(PairOptions options, RunContext run) : PairCrossover(options, run)
{
    private readonly DiscreteVariables _variables = new(run);
    private readonly RandomSource _random = run.Random;
    private readonly double[] _first = new double[run.Space.Dimension];
    private readonly bool[] _isKept = new bool[run.Space.Dimension];

    protected override void Cross(Row first, Row second)
    {
        foreach (var keys in _variables.Permutations)
        {
            _variables.SnapKeys(first, keys);
            _variables.SnapKeys(second, keys);
            first.Values.CopyTo(_first);
            var (start, end) = PermutationMutation.TwoPlaces(_random, keys.Length + 1);
            Refill(first.Values, second.Values, keys, start, end);
            Refill(second.Values, _first, keys, start, end);
        }
    }

    private void Refill(Span<double> child, ReadOnlySpan<double> mate, int[] keys, int start, int end)
    {
        var count = keys.Length;
        _isKept.AsSpan(0, count).Clear();
        foreach (var j in keys.AsSpan(start..end))
        {
            _isKept[DiscreteVariables.ItemOf(child[j], count)] = true;
        }

        for (int read = end, write = end; read < end + count; read++)
        {
            var key = mate[keys[read % count]];
            if (!_isKept[DiscreteVariables.ItemOf(key, count)])
            {
                child[keys[write++ % count]] = key;
            }
        }
    }
}
