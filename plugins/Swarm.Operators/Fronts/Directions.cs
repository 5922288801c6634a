using Swarm.Operators.Algebra;

namespace Swarm.Operators.Fronts;

/// <summary>Evenly spread directions in the space of the objectives.</summary>
internal sealed class Directions
{
    /// <summary>Finding their neighbours takes quadratic time: about a second at this number.</summary>
    public const int Most = 20_000;

    private readonly double[][] _weights;
    private readonly double[][] _units;
    private readonly int[][] _neighbours;

    /// <param name="run">The run.</param>
    /// <param name="most">How many there may be.</param>
    /// <param name="neighbours">How many neighbours each direction has, itself included.</param>
    public Directions(RunContext run, int most, int neighbours)
    {
        var objectives = run.WithSeveralObjectives().Space.Objectives;
        if (most < objectives)
        {
            throw new InputException(
                $"With {objectives} objectives it needs at least as many directions, and so members, but has {most}."
            );
        }

        _weights = [.. SimplexLattice.Of(objectives, most)];
        _units = Array.ConvertAll(_weights, w => Array.ConvertAll(w, part => part / Math.Sqrt(Dense.Dot(w, w))));
        _neighbours = Array.ConvertAll(_weights, w => NearestTo(w, Math.Min(neighbours, Count)));
    }

    public int Count => _weights.Length;

    /// <summary>A direction whose entries add up to 1.</summary>
    public ReadOnlySpan<double> Weights(int direction) => _weights[direction];

    /// <summary>The nearest directions, from itself outwards.</summary>
    public ReadOnlySpan<int> Neighbours(int direction) => _neighbours[direction];

    /// <summary>How far a point lies along a direction.</summary>
    public double Along(int direction, ReadOnlySpan<double> f) => Dense.Dot(_units[direction], f);

    /// <summary>How far a point lies from a direction's line.</summary>
    public double Across(int direction, ReadOnlySpan<double> f)
    {
        var (unit, along, sum) = (_units[direction], Along(direction, f), 0.0);
        for (var m = 0; m < f.Length; m++)
        {
            sum += (f[m] - (along * unit[m])) * (f[m] - (along * unit[m]));
        }

        return Math.Sqrt(sum);
    }

    /// <summary>
    /// The direction whose line is nearest to a point without negative entries. Up to three objectives it walks there
    /// from a guess, through neighbours; a dozen of those include all that border on a direction.
    /// </summary>
    public int Nearest(ReadOnlySpan<double> f, int guess)
    {
        var (best, most) = (guess, Along(guess, f));
        for (var from = -1; from != best && (from < 0 || f.Length <= 3);)
        {
            from = best;
            var rivals = f.Length <= 3 ? _neighbours[from] : null;
            for (var k = 0; k < (rivals?.Length ?? Count); k++)
            {
                var rival = rivals?[k] ?? k;
                var along = Along(rival, f);
                (best, most) = along > most ? (rival, along) : (best, most);
            }
        }

        return best;
    }

    private int[] NearestTo(double[] w, int count)
    {
        var farthestFirst = new PriorityQueue<int, (double, int)>(count + 1);
        var worst = double.PositiveInfinity;
        for (var other = 0; other < Count; other++)
        {
            var (distance, v) = (0.0, _weights[other]);
            for (var m = 0; m < w.Length; m++)
            {
                distance += (w[m] - v[m]) * (w[m] - v[m]);
            }

            if (distance < worst)
            {
                farthestFirst.Enqueue(other, (-distance, other));
                if (farthestFirst.Count > count && farthestFirst.TryDequeue(out _, out var dropped))
                {
                    worst = -dropped.Item1;
                }
            }
        }

        return
        [
            .. farthestFirst.UnorderedItems.OrderByDescending(entry => entry.Priority).Select(entry => entry.Element),
        ];
    }
}
