namespace Swarm.Operators.LocalSearches.Discrete.Moves;

/// <summary>Two variables move by ±1 each, which can follow a constraint that blocks either alone.</summary>
internal sealed class PairedSteps(DiscreteVariables variables) : Neighbourhood
{
    public override long Size => 4 * Pairs(variables.Integers.Length);

    public override bool TryMove(long move, Points from, Row to)
    {
        var (first, second) = Pair(move / 4, variables.Integers.Length);
        var (i, j) = (variables.Integers[first], variables.Integers[second]);
        var x = from[0].Values;
        var (one, other) = (x[i] + ((move & 1) == 0 ? 1 : -1), x[j] + ((move & 2) == 0 ? 1 : -1));
        var isExchange = one == x[j] && other == x[i] && variables.AreAlike(i, j);
        if (isExchange || variables.Level(i, one) != one || variables.Level(j, other) != other)
        {
            return false;
        }

        to.CopyFrom(from[0]);
        (to.Values[i], to.Values[j]) = (one, other);
        return true;
    }
}
