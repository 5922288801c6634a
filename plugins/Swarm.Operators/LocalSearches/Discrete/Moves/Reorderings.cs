namespace Swarm.Operators.LocalSearches.Discrete.Moves;

/// <summary>The swaps, the inversions or the insertions of one permutation.</summary>
internal sealed class Reorderings(MoveKind kind, int[] keys, TourScreen? screen) : Neighbourhood
{
    // One, two or three items, the last two either way round, and to an earlier or a later place.
    private const int InsertionsOfAPair = 10;

    private readonly Reordering _move = new(keys);

    public override long Size => Pairs(keys.Length) * (kind == MoveKind.Insertion ? InsertionsOfAPair : 1);

    public override bool TryMove(long move, Points from, Row to)
    {
        // From an infeasible point, a longer tour may be the better one.
        if (!Choose(move) || (screen is not null && from.Violation(0) == 0 && screen.Rejects(_move, from[0].Values)))
        {
            return false;
        }

        to.CopyFrom(from[0]);
        _move.Apply(to.Values);
        return true;
    }

    public override void Learn(Points from, Points to) =>
        screen?.Learn(_move, from[0].Values, to.Value(0) - from.Value(0));

    private bool Choose(long move)
    {
        var (pair, variant) = kind == MoveKind.Insertion ? Math.DivRem(move, InsertionsOfAPair) : (move, 0);
        var (first, second) = Pair(pair, keys.Length);
        if (kind == MoveKind.Swap)
        {
            _move.Swap(first, second);
            return true;
        }

        if (kind == MoveKind.Inversion)
        {
            _move.Reverse(first, second);
            return true;
        }

        var length = (int)(variant + 6) / 4;
        var (from, to) = variant % 2 == 0 ? (first, second) : (second, first);
        _move.Insert(from, length, to, backwards: variant / 2 is 2 or 4);
        return second + length <= keys.Length;
    }
}
