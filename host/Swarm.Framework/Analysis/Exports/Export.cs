using Swarm.Results;
using Swarm.Text;

namespace Swarm.Analysis.Exports;

/// <summary>A format of <c>swarm export</c>.</summary>
internal sealed record Export(string Format, Action<ExperimentResults, string> WriteFiles)
{
    public static IReadOnlyList<Export> All { get; } =
    [
        new("csv", CsvExport.Write),
        new("latex", LatexExport.Write),
        new("cec", CecExport.Write),
        new("ioh", IohExport.Write),
    ];

    /// <summary>Replaces the files of an earlier export, and leaves all others alone.</summary>
    public void Write(ExperimentResults results, string folder)
    {
        AtomicFile.RemoveAbandonedDrafts(folder);
        WriteFiles(results, folder);
    }
}
