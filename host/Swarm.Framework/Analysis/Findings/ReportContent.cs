using Swarm.Analysis.Fronts;
using Swarm.Analysis.Observations;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Findings;

/// <summary>What the plots need of a cell's runs.</summary>
internal sealed record CellDetails(CellProgress Progress, CellNotes Notes, IReadOnlyList<FrontPoint> Front);

/// <summary>All that the report and its figures show, from one pass over the results.</summary>
internal sealed class ReportContent
{
    private readonly Dictionary<CellKey, CellDetails> _details;

    private ReportContent(
        Comparison plain,
        Dictionary<CellKey, CellDetails> details,
        IReadOnlyList<ReportSection> findings
    )
    {
        (Plain, Comparison, Findings) = (plain, plain.Marked, findings);
        _details = plain
            .Samples.Zip(Comparison.Samples)
            .ToDictionary(pair => pair.Second.Cell.Key, pair => details[pair.First.Cell.Key]);
        Sweeps = [.. SweepCharts.Of(Comparison)];
    }

    /// <summary>By the stored labels.</summary>
    public Comparison Plain { get; }

    /// <summary>As a reader sees it, with imported results marked.</summary>
    public Comparison Comparison { get; }

    public IReadOnlyList<ReportSection> Findings { get; }

    public IReadOnlyList<ReportChart> Sweeps { get; }

    /// <summary>For a sample of <see cref="Comparison"/>.</summary>
    public CellDetails this[Sample sample] => _details[sample.Cell.Key];

    /// <summary>One chart of each kind that observers gave rise to, on any problem.</summary>
    public IEnumerable<NoteChart> Observed =>
        Comparison.Problems.SelectMany(problem => NotesOn(problem.Samples)).DistinctBy(note => note.Kind);

    public bool HasSnapshots => _details.Values.Any(cell => cell.Notes.Snapshots.Count > 0);

    /// <summary>Without findings, it takes those that a study saved in the folder of the results.</summary>
    public static ReportContent Read(
        ExperimentResults results,
        string? folder,
        IReadOnlyList<ReportSection>? findings = null
    )
    {
        var (details, cells) = (new Dictionary<CellKey, CellDetails>(), results.Cells.Count);
        var analysis = Comparison.Of(results, Keep);
        return new(analysis, details, findings ?? (folder is null ? [] : SavedFindings.Read(folder, analysis)));

        void Keep(CellInfo cell, IReadOnlyList<RunRecord> runs) =>
            details[cell.Key] = new(
                CellProgress.Of(cell, runs, cells),
                CellNotes.Of(runs, cells),
                FrontCharts.Typical(runs)
            );
    }

    /// <summary>The samples are of one problem.</summary>
    public IEnumerable<NoteChart> NotesOn(IEnumerable<Sample> samples) =>
        NoteCharts.Of([.. samples.Select(sample => (sample.Cell.Key.Algorithm, this[sample].Notes))]);

    /// <summary>Null if the problem has one objective.</summary>
    public FrontChart? FrontsOn(ProblemSamples problem, IEnumerable<Sample> samples) =>
        FrontScores.HasFront(problem.Cell)
            ? FrontCharts.Of(problem, samples.Select(sample => (sample.Cell.Key.Algorithm, this[sample].Front)))
            : null;
}
