namespace Swarm.Operators.LocalSearches.Discrete.Moves;

/// <summary>The points that one kind of move reaches from a snapped point. The moves are numbered.</summary>
internal abstract class Neighbourhood
{
    /// <summary>The number of moves. Not every one can be made from every point.</summary>
    public abstract long Size { get; }

    /// <summary>Writes where a move leads, unless it cannot be made or cannot be expected to help.</summary>
    public abstract bool TryMove(long move, Points from, Row to);

    /// <summary>Told how the point of the latest move was evaluated, while the start is still as it was.</summary>
    public virtual void Learn(Points from, Points to) { }

    protected static long Pairs(long count) => count * (count - 1) / 2;

    /// <summary>
    /// The pair with a number: each of the count items is joined to those up to half way round from it.
    /// </summary>
    protected static (int First, int Second) Pair(long number, int count)
    {
        var (gap, one) = Math.DivRem(number, count);
        var other = one + gap + 1;
        return other < count ? ((int)one, (int)other) : ((int)other - count, (int)one);
    }
}
