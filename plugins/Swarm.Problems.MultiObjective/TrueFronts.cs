using System.Collections.Concurrent;

namespace Swarm.Problems.MultiObjective;

/// <summary>The fronts that have been asked for, shared by all runs. Each has at most a few thousand points.</summary>
internal sealed class TrueFronts
{
    private readonly ConcurrentDictionary<object, IReadOnlyList<IReadOnlyList<double>>> _fronts = [];

    /// <summary>The undominated part of a sample, which is drawn the first time that its key is given.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Of(object key, Func<IEnumerable<double[]>> sample) =>
        _fronts.GetOrAdd(
            key,
            _ =>
            {
                double[][] points = [.. sample()];
                return [.. Pareto.Front(points).Select(k => points[k])];
            }
        );
}
