using Swarm.Analysis;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Analysis.Tables;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Framework;

/// <summary>
/// The results in a folder, finished or not. Reading them needs no plugin, and never changes the store.
/// </summary>
public sealed class StoredResults : IDisposable
{
    private readonly ResultStore _store;
    private Comparison? _comparison;
    private IReadOnlyList<ReportSection>? _findings;

    private StoredResults(string folder, ResultStore store) => (Folder, _store) = (folder, store);

    /// <summary>Writes a study's own files into the folder, and returns what goes at the top of the report.</summary>
    internal delegate IReadOnlyList<ReportSection> Conclusion(ExperimentResults results, string folder);

    /// <summary>The formats that <see cref="Export"/> knows.</summary>
    public static IReadOnlyList<string> Formats => [.. Analysis.Exports.Export.All.Select(export => export.Format)];

    /// <summary>The folder.</summary>
    public string Folder { get; }

    /// <summary>The experiment's name.</summary>
    public string Name => _store.Plan.Name;

    /// <summary>The runs that have a result, cell by cell. They are read as they are taken.</summary>
    public IEnumerable<FinishedRun> Runs =>
        _store.Results.Cells.SelectMany(cell =>
            _store
                .Results.ReadRuns(cell.Key)
                .Where(record => record.Result is not null)
                .Select(record => Finished(cell, record))
        );

    /// <summary>The figures of each algorithm on each problem.</summary>
    public IReadOnlyList<CellStatistics> Statistics =>
        [
            .. Comparison.Samples.Select(sample => new CellStatistics
            {
                Algorithm = sample.Cell.Key.Algorithm,
                Problem = sample.Cell.Key.Problem,
                Dimension = sample.Cell.Key.Dimension,
                Runs = sample.Count,
                Mean = sample.Summary.Mean,
                StandardDeviation = sample.Summary.StandardDeviation,
                Median = sample.Summary.Median,
                Best = sample.Summary.Best,
                Worst = sample.Summary.Worst,
                FeasibleRate = sample.FeasibleRate,
                SuccessRate = sample.SuccessRate,
            }),
        ];

    /// <summary>The algorithms, best first; empty if there is nothing to compare.</summary>
    public IReadOnlyList<AlgorithmRank> Ranking =>
        [
            .. Comparison.Ranking.Select(placing => new AlgorithmRank
            {
                Algorithm = placing.Algorithm,
                MeanRank = placing.MeanRank,
                HolmP = placing.HolmP,
            }),
        ];

    /// <summary>One sentence: which algorithm is best, and whether that is significant.</summary>
    public string Headline => Verdict.Of(Comparison).Headline;

    /// <summary>Reasons to doubt the best result on some problems, as that it beats the best known value.</summary>
    public IReadOnlyList<string> Warnings => [.. Caveats.Doubts(_store.Results)];

    /// <summary>Lines that name the runs which threw, with their messages.</summary>
    public IReadOnlyList<string> Failures =>
        RunListing.Lines("failed", Absent.Where(Census.Failures.ContainsKey), Census.Failures);

    /// <summary>Lines that name the planned runs which have not ended.</summary>
    public IReadOnlyList<string> Missing =>
        RunListing.Lines("missing", Absent.Where(key => !Census.Failures.ContainsKey(key)));

    /// <summary>The path of the report that was written last through this object; null if none was.</summary>
    public string? Report { get; private set; }

    private Comparison Comparison => _comparison ??= Comparison.Of(_store.Results);

    private Census Census => field ??= new([Folder]);

    private IEnumerable<RunKey> Absent => _store.Plan.Keys().Where(key => !Census.Finished.Contains(key));

    /// <summary>Opens the results in a folder.</summary>
    /// <exception cref="InputException">There is no store, or it is damaged, foreign or too new.</exception>
    public static StoredResults Open(string folder, CancellationToken cancellation = default) =>
        new(folder, ResultStore.Open(folder, cancellation));

    /// <summary>
    /// On how many problems rank-sum tests find one algorithm better than another, no different, or worse.
    /// </summary>
    public (int Wins, int Ties, int Losses) Compare(string algorithm, string rival)
    {
        if (Array.Find([algorithm, rival], label => !Comparison.Algorithms.Contains(label)) is { } unknown)
        {
            throw new InputException(
                $"'{unknown}' is none of the experiment's algorithms.{Spelling.Suggest(unknown, Comparison.Algorithms)}"
            );
        }

        var tally = Comparison.Tally(algorithm, rival);
        return (tally.Wins, tally.Ties, tally.Losses);
    }

    /// <summary>What the command prints of them, with tables that suit a width in characters.</summary>
    public IReadOnlyList<TextBlock> Describe(int width = 120) =>
        [.. _findings is [var answer, ..] ? SummaryText.Of(answer) : SummaryText.Of(Comparison.Marked, width)];

    /// <summary>
    /// Writes report.html, summary.csv and runs.csv, by default into their own folder. Returns the report's path.
    /// </summary>
    public string WriteReport(string? folder = null)
    {
        folder = Destination(folder ?? Folder);
        _comparison = OutputFolder.Write(_store.Results, folder, _findings, Folder);
        return Report = Path.Combine(folder, OutputFolder.Report);
    }

    /// <summary>
    /// Writes them in one of the <see cref="Formats"/>, by default into export/FORMAT. Its warnings say what that
    /// leaves out.
    /// </summary>
    public (string Folder, IReadOnlyList<string> Warnings) Export(string format, string? folder = null)
    {
        var export =
            Analysis.Exports.Export.All.FirstOrDefault(known =>
                known.Format.Equals(format, StringComparison.OrdinalIgnoreCase)
            )
            ?? throw new InputException(
                new SourceLocation(nameof(format)),
                $"There is no format '{format}'. The formats are {string.Join(", ", Formats)}."
            );
        folder = ExportFolder(export.Format, folder);
        var warnings = export.Write(_store.Results, folder, Folder);
        Directory.CreateDirectory(folder);
        return (folder, warnings);
    }

    /// <summary>Closes the store.</summary>
    public void Dispose() => _store.Dispose();

    internal static StoredResults Publish(string folder, Conclusion? conclude, CancellationToken cancellation)
    {
        var results = Open(folder, cancellation);
        try
        {
            results._findings = conclude?.Invoke(results._store.Results, folder);
            results.WriteReport();
            return results;
        }
        catch
        {
            results.Dispose();
            throw;
        }
    }

    internal string ExportFolder(string format, string? chosen) =>
        Destination(chosen ?? Path.Combine(Folder, "export", format));

    private static FinishedRun Finished(CellInfo cell, RunRecord record)
    {
        var run = record.Result!;
        return new FinishedRun
        {
            Algorithm = cell.Key.Algorithm,
            Problem = cell.Key.Problem,
            Dimension = cell.Key.Dimension,
            Run = record.Key.Run,
            Seed = record.Seed,
            Evaluations = run.Evaluations,
            Value = run.Value,
            Error = cell.For(run).ErrorOf(run.Value),
            Violation = run.Violation,
            Seconds = run.Seconds,
            Point = run.Point,
            Trace = run.Trace,
            Front = run.Front,
            Observations = run.Observations,
        };
    }

    /// <summary>
    /// The folder, unless it is a file or holds another experiment, whose tables would be overwritten.
    /// </summary>
    private string Destination(string folder)
    {
        static string Whole(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        return File.Exists(folder)
                ? throw new InputException(new SourceLocation(folder), "This is a file, but the output needs a folder.")
            : File.Exists(ResultStore.PathIn(folder)) && Whole(folder) != Whole(Folder)
                ? throw new InputException(
                    new SourceLocation(folder),
                    "This folder holds other results. Choose another --out."
                )
            : folder;
    }
}
