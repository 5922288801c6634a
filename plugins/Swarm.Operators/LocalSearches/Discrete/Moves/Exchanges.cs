namespace Swarm.Operators.LocalSearches.Discrete.Moves;

/// <summary>Two variables with the same bounds trade values, which keeps their sum.</summary>
internal sealed class Exchanges(DiscreteVariables variables) : Neighbourhood
{
    public override long Size => Pairs(variables.Integers.Length);

    public override bool TryMove(long move, Points from, Row to)
    {
        var (first, second) = Pair(move, variables.Integers.Length);
        var (i, j) = (variables.Integers[first], variables.Integers[second]);
        var x = from[0].Values;
        if (x[i] == x[j] || !variables.AreAlike(i, j))
        {
            return false;
        }

        to.CopyFrom(from[0]);
        (to.Values[i], to.Values[j]) = (x[j], x[i]);
        return true;
    }
}
