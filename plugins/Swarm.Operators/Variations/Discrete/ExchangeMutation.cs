using Swarm.Operators.LocalSearches.Discrete;

namespace Swarm.Operators.Variations.Discrete;

[Component(
    "exchange-mutation",
    "Two discrete variables with the same bounds trade their values, so the number of items taken stays the same."
)]
internal sealed class ExchangeMutation(ChanceOptions options, RunContext run) : Variation
{
    private readonly DiscreteVariables _variables = new(run);

    public override void Apply(Batch batch)
    {
        if (_variables.Integers.Length < 2)
        {
            return;
        }

        var chances = options.Probability.For(batch);
        foreach (var member in batch.Members)
        {
            if (run.Random.Uniform() < chances[member])
            {
                Exchange(batch.Candidates[member].Values);
            }
        }
    }

    private void Exchange(Span<double> x)
    {
        var integers = _variables.Integers;
        var (one, other, partners) = (integers[run.Random.Index(integers.Length)], -1, 0);
        foreach (var j in integers)
        {
            if (_variables.AreAlike(one, j) && _variables.Level(one, x[one]) != _variables.Level(j, x[j]))
            {
                other = run.Random.Index(++partners) == 0 ? j : other;
            }
        }

        if (other >= 0)
        {
            (x[one], x[other]) = (x[other], x[one]);
        }
    }
}
