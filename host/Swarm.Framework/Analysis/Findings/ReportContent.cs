using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Findings;

/// <summary>All that the report and its figures show, from one pass over the results.</summary>
internal sealed record ReportContent(
    Comparison Comparison,
    IReadOnlyDictionary<CellKey, CellProgress> Progress,
    IReadOnlyList<ReportSection> Findings
)
{
    public IReadOnlyList<ReportChart> Sweeps { get; } = [.. SweepCharts.Of(Comparison)];

    /// <summary>Without findings, it takes those that a study saved in the folder of the results.</summary>
    public static ReportContent Read(
        ExperimentResults results,
        string? folder,
        IReadOnlyList<ReportSection>? findings = null
    )
    {
        var progress = new Dictionary<CellKey, CellProgress>();
        var analysis = Comparison.Of(
            results,
            (cell, runs) => progress[cell.Key] = CellProgress.Of(cell, runs, results.Cells.Count)
        );
        return new(analysis, progress, findings ?? (folder is null ? [] : SavedFindings.Read(folder, analysis)));
    }
}
