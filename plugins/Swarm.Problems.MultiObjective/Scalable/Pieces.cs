namespace Swarm.Problems.MultiObjective.Scalable;

/// <summary>The intervals of a coordinate in which a front lies.</summary>
internal sealed class Pieces(params (double From, double To)[] intervals)
{
    private readonly double _length = intervals.Sum(piece => piece.To - piece.From);

    /// <summary>The point that has a share of the intervals' length before it.</summary>
    public double At(double share)
    {
        var rest = share * _length;
        foreach (var (from, to) in intervals)
        {
            if (share < 1 && rest <= to - from)
            {
                return from + rest;
            }

            rest -= to - from;
        }

        return intervals[^1].To;
    }
}
