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
    /// Writes runs.csv, summary.csv, report.html and, with several objectives, fronts.csv, each whole or not at all.
    /// Returns the statistics, to spare reading the results again. Without findings, it keeps those that a study saved
    /// beside the store, which is in the same folder unless another is named.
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
        var content = ReportContent.Read(results, resultsFolder ?? folder, findings);
        foreach (var sheet in Sheets.OfEveryFolder(content.Plain))
        {
            CsvFile.Write(folder, sheet);
        }

        if (findings is not null)
        {
            SavedFindings.Write(folder, content.Plain, findings);
        }

        AtomicFile.Write(Path.Combine(folder, Report), stream => PageWriter.Write(stream, content));
        return content.Plain;
    }
}
