using Swarm.Analysis.Figures.Formats;
using Swarm.Analysis.Files;
using Swarm.Analysis.Statistics;
using Swarm.Analysis.Tables;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Analysis.Exports;

/// <summary>A format of <c>swarm export</c>.</summary>
internal sealed record Export(string Format, Action<ExportJob> WriteFiles)
{
    public static IReadOnlyList<Export> All { get; } =
    [
        new("csv", WriteCsv),
        new("latex", LatexExport.Write),
        new("cec", CecExport.Write),
        new("ioh", IohExport.Write),
        new("coco", CocoExport.Write),
        new("xlsx", XlsxExport.Write),
        .. FigureFormat.All.Select(format => new Export(format.Ending, job => FigureExport.Write(job, format))),
    ];

    /// <summary>
    /// Replaces the files of an earlier export, and leaves all others alone. Returns warnings of what they leave out.
    /// </summary>
    public IReadOnlyList<string> Write(ExperimentResults results, string folder, string? resultsFolder = null)
    {
        AtomicFile.RemoveAbandonedDrafts(folder);
        var job = new ExportJob(results, folder, resultsFolder);
        var stored = job.Comparison.Samples.Sum(sample => (long)sample.Count);
        var planned = results.Cells.Sum(cell => (long)results.PlannedRuns(cell));
        if (stored < planned)
        {
            job.Warnings.Add(
                $"The export has {stored} of {Wording.Count(planned, "run")}; the others have failed or not ended."
            );
        }

        WriteFiles(job);
        return job.Warnings;
    }

    private static void WriteCsv(ExportJob job)
    {
        foreach (var sheet in Sheets.All(job.Comparison))
        {
            CsvFile.Write(job.Folder, sheet);
        }
    }
}
