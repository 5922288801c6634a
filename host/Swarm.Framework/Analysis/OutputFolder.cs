using Swarm.Analysis.Files;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Page;
using Swarm.Analysis.Statistics;
using Swarm.Analysis.Tables;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Analysis;

/// <summary>The files that are made from an experiment's results.</summary>
internal static class OutputFolder
{
    public const string Report = "report.html";

    /// <summary>
    /// Starts the slow part of a first <see cref="Write"/> in the background. A command calls it before its own work.
    /// </summary>
    public static void Prepare() => PageWriter.Prepare();

    /// <summary>
    /// Writes runs.csv, summary.csv and report.html, each whole or not at all. Returns the statistics, to spare reading
    /// the results again. Without findings, it keeps those that a study saved beside the store, which is in the same
    /// folder unless another is named.
    /// </summary>
    public static Comparison Write(
        ExperimentResults results,
        string folder,
        IReadOnlyList<ReportSection>? findings = null,
        string? resultsFolder = null
    )
    {
        Prepare();
        AtomicFile.RemoveAbandonedDrafts(folder);
        var progress = new Dictionary<CellKey, CellProgress>();
        var analysis = Comparison.Of(
            results,
            (cell, runs) => progress[cell.Key] = CellProgress.Of(cell, runs, results.Cells.Count)
        );
        foreach (var sheet in Sheets.OfEveryFolder(analysis))
        {
            CsvFile.Write(folder, sheet);
        }

        findings = findings is null
            ? SavedFindings.Read(resultsFolder ?? folder, analysis)
            : SavedFindings.Write(folder, analysis, findings);
        var data = PlotData.Write(analysis, progress, findings.SelectMany(section => section.Charts));
        AtomicFile.Write(
            Path.Combine(folder, Report),
            stream => PageWriter.Write(stream, ReportPage.Of(analysis, findings), data)
        );
        return analysis;
    }
}
