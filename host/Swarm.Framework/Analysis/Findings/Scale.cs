using Swarm.Results;

namespace Swarm.Analysis.Findings;

/// <summary>
/// The axis for a problem's results. Errors can always be logarithmic, since they have a floor; values only if all are
/// positive.
/// </summary>
internal sealed record Scale(bool IsLogarithmic, double Floor)
{
    public string Note => IsLogarithmic && Floor > 0 ? " Errors under 1e-8 are shown at 1e-8." : "";

    public static Scale Of(CellInfo cell, IEnumerable<double> measures)
    {
        var floor = cell.BestKnown is null ? double.NegativeInfinity : TraceRecorder.SolvedError;
        var shown = measures.Where(double.IsFinite).Select(measure => Math.Max(measure, floor)).ToList();
        return new(shown.Count > 0 && shown.Min() > 0 && shown.Max() > 20 * shown.Min(), floor);
    }

    public double Show(double measure) => IsLogarithmic ? Math.Max(measure, Floor) : measure;
}
