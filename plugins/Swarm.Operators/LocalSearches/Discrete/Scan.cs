using System.Numerics;
using Swarm.Operators.LocalSearches.Discrete.Moves;

namespace Swarm.Operators.LocalSearches.Discrete;

/// <summary>Goes round the moves of a neighbourhood in a scattered order, and takes each that helps.</summary>
/// <param name="moves">The neighbourhood.</param>
/// <param name="run">The run.</param>
/// <param name="evaluated">Points that need no second evaluation, where evaluations are worth that care.</param>
internal sealed class Scan(Neighbourhood moves, RunContext run, Visits? evaluated)
{
    // A neighbourhood that grows with D² is only sampled where D is large: so many moves for each variable.
    private const long MostEvaluatedInVain = 64;
    private const long MostTriedInVain = 2000;

    private readonly long _stride = StrideThrough(moves.Size);
    private readonly Points _neighbour = new(run, 1);
    private long _evaluations;
    private long _gains;

    /// <summary>The share of its evaluations that have helped, with a prior.</summary>
    public double Yield => (_gains + 1.0) / (_evaluations + 10.0);

    /// <summary>Whether no move of it helps the present point.</summary>
    public bool IsSpent { get; set; }

    /// <summary>Moves until no move helps, or the point is a known local optimum. Returns whether it moved.</summary>
    public bool Descend(Points point, Visits optima)
    {
        var (size, gains) = (moves.Size, _gains);
        var mostTried = Math.Min(size, MostTriedInVain * run.Space.Dimension);
        var lastGain = _evaluations;
        var move = (long)(run.Random.Uniform() * size);
        for (
            var tried = 0L;
            tried < mostTried && _evaluations - lastGain < MostEvaluatedInVain * run.Space.Dimension;
            tried++
        )
        {
            move += move + _stride < size ? _stride : _stride - size;
            if (moves.TryMove(move, point, _neighbour[0]) && Helps(point))
            {
                point.Copy(0, _neighbour, 0);
                (tried, lastGain, _gains) = (-1, _evaluations, _gains + 1);
                if (optima.Find(point[0]) is not null)
                {
                    break;
                }
            }
        }

        return _gains > gains;
    }

    // A stride without a factor in common with the size visits every move; the golden section spreads them best.
    private static long StrideThrough(long size)
    {
        var stride = Math.Max(1, (long)(0.618 * size));
        while (BigInteger.GreatestCommonDivisor(stride, size) > 1)
        {
            stride--;
        }

        return stride;
    }

    private bool Helps(Points point)
    {
        if (evaluated?.Find(_neighbour[0]) >= point.Fitness(0))
        {
            return false;
        }

        run.Evaluate(_neighbour);
        _evaluations++;
        evaluated?.Add(_neighbour, 0);
        moves.Learn(point, _neighbour);
        return _neighbour.Fitness(0) < point.Fitness(0);
    }
}
