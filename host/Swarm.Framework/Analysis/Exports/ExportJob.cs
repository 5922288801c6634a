using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Exports;

/// <summary>What one export reads, where it writes, and what it has to tell.</summary>
internal sealed class ExportJob(ExperimentResults results, string folder, string? resultsFolder)
{
    /// <summary>With the hypervolume as the value of a run with several objectives.</summary>
    public ExperimentResults Results => Comparison.Results;

    public string Folder { get; } = folder;

    public Comparison Comparison => field ??= Comparison.Of(results);

    /// <summary>With the findings that a study saved beside the store.</summary>
    public ReportContent Content => field ??= ReportContent.Read(results, resultsFolder);

    /// <summary>What the files leave out, a sentence each.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>For a format of running times, names the runs of its cells that have none.</summary>
    public void WarnOfRunsWithoutTrace(Func<CellInfo, bool> isExported)
    {
        var bare = Comparison.Samples.Where(sample => sample.WithoutTrace > 0 && isExported(sample.Cell)).ToList();
        if (bare.Count > 0)
        {
            Warnings.Add(
                $"The export leaves out {Wording.Count(bare.Sum(sample => sample.WithoutTrace), "run")} of "
                    + $"{Wording.List(bare.Select(sample => sample.Cell.Key.Algorithm).Distinct())}: the format "
                    + "needs a run's course, and only the end is known."
            );
        }
    }
}
