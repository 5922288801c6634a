namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// Tells from the samples' fitness when a descent of CMA-ES has ended. Its tests are relative, so the units of f do not
/// matter.
/// </summary>
internal struct StallWatch(int n, int size)
{
    private const double LevelShare = 1e-14;

    // The evidence is counted in samples, since each generation of a large population is dear.
    private readonly int _levelLimit = 2 + (30 * n / size);
    private readonly int _window = 120 + (30 * n / size);
    private int _level;
    private int _generation;
    private (Fitness Best, Fitness Median) _current = (Fitness.Worst, Fitness.Worst);
    private (Fitness Best, Fitness Median) _previous = (Fitness.Worst, Fitness.Worst);

    /// <summary>
    /// Takes a generation. The descent has stalled when its better half has long been level, or a whole window of
    /// generations has beaten neither the best nor the best median of the window before.
    /// </summary>
    public bool HasStalled(Fitness best, Fitness median)
    {
        _level =
            best == median
            || (best.Tier == median.Tier && median.Score - best.Score <= LevelShare * Math.Abs(best.Score))
                ? _level + 1
                : 0;
        _current = (best < _current.Best ? best : _current.Best, median < _current.Median ? median : _current.Median);
        if (++_generation % _window != 0)
        {
            return _level >= _levelLimit;
        }

        var gained = _current.Best < _previous.Best || _current.Median < _previous.Median;
        (_previous, _current) = (_current, (Fitness.Worst, Fitness.Worst));
        return !gained;
    }
}
