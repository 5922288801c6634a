using Swarm.Framework;

namespace Swarm.Analysis.Fronts;

/// <summary>
/// The one scale on which all runs of a problem are measured: each objective is 0 at its best on the reference front,
/// and 1 at its worst there.
/// </summary>
internal sealed class Normalisation
{
    /// <summary>
    /// The hypervolume's corner in each objective. At 1, the ends of a front would count for nothing.
    /// </summary>
    public const double Corner = 1.1;

    /// <summary>IGD+ takes time by the size of the reference front, and the union of all runs can be huge.</summary>
    private const int MostFromRuns = 2000;

    private readonly double[] _ranges;

    private Normalisation(double[] signs, List<double[]> minimised, bool isTrue)
    {
        var columns = signs.Select((_, m) => minimised.Select(point => point[m]).DefaultIfEmpty()).ToList();
        Ideal = [.. columns.Select((column, m) => signs[m] * column.Min())];
        Nadir = [.. columns.Select((column, m) => signs[m] * column.Max())];
        _ranges = [.. signs.Select((sign, m) => Nadir[m] == Ideal[m] ? sign : Nadir[m] - Ideal[m])];
        IsOfTrueFront = isTrue;

        var stride = isTrue ? 1 : 1 + ((minimised.Count - 1) / MostFromRuns);
        ReferenceFront = [.. minimised.Where((_, k) => k % stride == 0).Select(point => Apply(Signed(point, signs)))];
    }

    /// <summary>The best value of each objective, in the problem's sense.</summary>
    public IReadOnlyList<double> Ideal { get; }

    public IReadOnlyList<double> Nadir { get; }

    /// <summary>If not, the reference front is the best of all runs, and so moves when a run is added.</summary>
    public bool IsOfTrueFront { get; }

    /// <summary>Normalised. Empty if no true front is known and no run has a feasible point.</summary>
    public IReadOnlyList<double[]> ReferenceFront { get; }

    /// <summary>The fronts found, cell by cell, are read only if the true one is unknown.</summary>
    public static Normalisation Of(
        IReadOnlyList<Goal> objectives,
        IReadOnlyList<IReadOnlyList<double>> trueFront,
        IEnumerable<IEnumerable<IReadOnlyList<double>>> found
    )
    {
        double[] signs = [.. objectives.Select(objective => objective.Maximize ? -1.0 : 1)];
        if (trueFront.Count > 0)
        {
            return new(signs, [.. trueFront.Select(point => Signed(point, signs))], isTrue: true);
        }

        var union = new List<double[]>();
        foreach (var points in found)
        {
            union.AddRange(points.Select(point => Signed(point, signs)));
            union = [.. Pareto.Front(union).Select(k => union[k])];
        }

        return new(signs, union, isTrue: false);
    }

    /// <summary>Lower is then better in every objective.</summary>
    public double[] Apply(IReadOnlyList<double> values) =>
        [.. values.Select((value, m) => (value - Ideal[m]) / _ranges[m])];

    private static double[] Signed(IReadOnlyList<double> values, double[] signs) =>
        [.. values.Select((value, m) => signs[m] * value)];
}
