namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>
/// Tells from the samples' fitness when a descent of CMA-ES has ended. Its tests are relative, so the units of f do not
/// matter.
/// </summary>
internal struct StallWatch(int n, int size, StrategyOptions options)
{
    // The evidence is counted in samples, since each generation of a large population is dear.
    private readonly int _levelLimit = 2 + (30 * n / size);
    private readonly int _window = 120 + (30 * n / size);
    private int _level;
    private int _hopeless;
    private int _generation;
    private (Fitness Best, Fitness Median) _current = (Fitness.Worst, Fitness.Worst);
    private (Fitness Best, Fitness Median) _previous = (Fitness.Worst, Fitness.Worst);

    /// <summary>
    /// Takes a generation. The descent has stalled when its better half has long been level, or a whole window of
    /// generations has beaten neither the best nor the best median of the window before. It gives up when its
    /// samples have long differed by next to nothing, beside their distance from the run's best.
    /// </summary>
    public bool HasStalled(RunContext run, Generation generation)
    {
        var ranking = generation.Ranking;
        var (best, median) = (generation.Fitness[ranking[0]], generation.Fitness[ranking[ranking.Length / 2]]);
        _hopeless = options.AreHopeless(run, best, median.Score - best.Score) ? _hopeless + 1 : 0;
        _level =
            best == median
            || (best.Tier == median.Tier && median.Score - best.Score <= options.Tolerance * Math.Abs(best.Score))
                ? _level + 1
                : 0;
        _current = (best < _current.Best ? best : _current.Best, median < _current.Median ? median : _current.Median);
        if (++_generation % _window != 0)
        {
            return Math.Max(_level, _hopeless) >= _levelLimit;
        }

        var gained = _current.Best < _previous.Best || _current.Median < _previous.Median;
        (_previous, _current) = (_current, (Fitness.Worst, Fitness.Worst));
        return !gained;
    }
}
