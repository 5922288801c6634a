namespace Swarm.Operators.Sampling;

/// <summary>The box less some intervals of each coordinate, in which earlier searches have ended.</summary>
internal sealed class Unexplored(SearchSpace space)
{
    private readonly List<(double From, double To)>?[] _open = new List<(double, double)>?[space.Dimension];

    public void Exclude(int coordinate, double from, double to)
    {
        if (from < to)
        {
            _open[coordinate] =
            [
                .. (_open[coordinate] ?? [(space.Lower.Values[coordinate], space.Upper.Values[coordinate])])
                    .SelectMany(open =>
                        new[]
                        {
                            open with
                            {
                                To = Math.Min(open.To, from),
                            },
                            open with
                            {
                                From = Math.Max(open.From, to),
                            },
                        }
                    )
                    .Where(open => open.From < open.To),
            ];
        }
    }

    /// <summary>Each coordinate is uniform over what is left of its range, or over all of it if nothing is.</summary>
    public void Draw(Span<double> point, RandomSource random)
    {
        for (var j = 0; j < point.Length; j++)
        {
            point[j] = _open[j] is { Count: > 0 } open
                ? Along(open, random.Uniform() * open.Sum(part => part.To - part.From))
                : random.Uniform(space.Lower.Values[j], space.Upper.Values[j]);
        }
    }

    private static double Along(List<(double From, double To)> parts, double distance)
    {
        foreach (var (from, to) in parts)
        {
            if (distance <= to - from)
            {
                return from + distance;
            }

            distance -= to - from;
        }

        return parts[^1].To;
    }
}
