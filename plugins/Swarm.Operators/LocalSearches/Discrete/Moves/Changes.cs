namespace Swarm.Operators.LocalSearches.Discrete.Moves;

/// <summary>One variable takes any other value or, if it has many in an order, moves by ±1, ±2, ±4, ….</summary>
internal sealed class Changes(DiscreteVariables variables) : Neighbourhood
{
    private const int FewLevels = 8;

    private readonly (int Variable, double Step)[] _moves =
    [
        .. variables.Integers.SelectMany(j => Steps(variables, j).Select(step => (j, step))),
    ];

    public override long Size => _moves.Length;

    public override bool TryMove(long move, Points from, Row to)
    {
        var (j, step) = _moves[move];
        var value = from[0].Values[j] + step;
        value -= value > variables.Upper(j) && GoesRound(variables, j) ? variables.Levels(j) : 0;
        if (value < variables.Lower(j) || value > variables.Upper(j))
        {
            return false;
        }

        to.CopyFrom(from[0]);
        to.Values[j] = value;
        return true;
    }

    private static bool GoesRound(DiscreteVariables variables, int j) =>
        variables.IsUnordered(j) || variables.Levels(j) <= FewLevels;

    private static IEnumerable<double> Steps(DiscreteVariables variables, int j)
    {
        var goesRound = GoesRound(variables, j);
        for (var step = 1.0; step < variables.Levels(j); step += goesRound ? 1 : step)
        {
            yield return step;
            if (!goesRound)
            {
                yield return -step;
            }
        }
    }
}
