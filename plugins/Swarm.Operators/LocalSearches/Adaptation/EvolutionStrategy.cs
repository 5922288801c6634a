namespace Swarm.Operators.LocalSearches.Adaptation;

/// <summary>The options that CMA-ES has both as an algorithm and as a local search.</summary>
internal record StrategyOptions
{
    [Option("The samples per generation, λ, before any restart; by default 4 + ⌊3·ln D⌋.", Min = 1, Max = 100_000)]
    public int? Size { get; init; }

    [Option("The factor on λ at each restart.", Min = 1, Max = 10)]
    public double Growth { get; init; } = 2;
}

/// <summary>
/// The descents of CMA-ES over some variables, with a population that grows from one to the next (IPOP).
/// </summary>
internal sealed class EvolutionStrategy(RunContext run, int[] variables, StrategyOptions options)
{
    // After this many restarts the sizes begin again, and no generation grows past this many numbers.
    private const int Sizes = 10;
    private const int MostCoordinates = 1 << 21;

    private readonly SearchDistribution _distribution = new(variables.Length);
    private readonly StrategyConstants?[] _constants = new StrategyConstants[Sizes];
    private readonly Points _samples = new(run, 0);
    private int[] _ranking = [];

    /// <summary>Searches from a point until the distribution has converged or stalled.</summary>
    /// <param name="start">One point: the first mean. The best sample replaces it if it is better.</param>
    /// <param name="step">The first σ, as a share of each range.</param>
    /// <param name="restarts">How many descents came before.</param>
    /// <param name="ownsRun">Whether its generations are the run's, to which the constraint handler adapts.</param>
    public void Descend(Points start, double step, long restarts, bool ownsRun)
    {
        var constants = _constants[restarts % Sizes] ??= new StrategyConstants(
            variables.Length,
            SizeAfter(restarts % Sizes)
        );
        var ranking = Begin(start[0], step, constants.Size);
        var watch = new StallWatch(variables.Length, constants.Size);
        do
        {
            for (var i = 0; i < ranking.Length; i++)
            {
                ranking[i] = i;
                Place(_samples[i].Values, _distribution.Sample(i, run.Random).Values);
            }

            run.Evaluate(_samples);
            if (ownsRun)
            {
                run.Refit(_samples, ranking);
                run.EndGeneration();
            }

            _samples.Sort(ranking);
            if (_samples.Fitness(ranking[0]) < start.Fitness(0))
            {
                start.Copy(0, _samples, ranking[0]);
            }
        } while (
            _distribution.Update(constants, ranking)
            && !watch.HasStalled(_samples.Fitness(ranking[0]), _samples.Fitness(ranking[ranking.Length / 2]))
        );
    }

    // Selection needs two samples.
    private int SizeAfter(long restarts)
    {
        var first = Math.Max(2, options.Size ?? StrategyConstants.DefaultSize(variables.Length));
        return (int)
            Math.Min(
                first * ScalarMath.Pow(options.Growth, restarts),
                Math.Max(first, MostCoordinates / (run.Space.Dimension + 8))
            );
    }

    private Span<int> Begin(Row start, double step, int size)
    {
        var space = run.Space;
        space.Clamp(start);
        for (var j = 0; j < variables.Length; j++)
        {
            var variable = variables[j];
            _distribution.Mean.Values[j] = BoxFolding.Unfold(
                (start.Values[variable] - space.Lower.Values[variable]) / space.Range.Values[variable]
            );
        }

        _distribution.Reset(step, size);
        _samples.Resize(size);
        for (var i = 0; i < size; i++)
        {
            _samples[i].CopyFrom(start);
        }

        _ranking = _ranking.Length < size ? new int[size] : _ranking;
        return _ranking.AsSpan(0, size);
    }

    private void Place(Span<double> point, ReadOnlySpan<double> sample)
    {
        ReadOnlySpan<double> lower = run.Space.Lower.Values,
            upper = run.Space.Upper.Values,
            range = run.Space.Range.Values;
        for (var j = 0; j < sample.Length; j++)
        {
            var variable = variables[j];
            point[variable] = double.MinNative(
                lower[variable] + (BoxFolding.Fold(sample[j]) * range[variable]),
                upper[variable]
            );
        }
    }
}
