using Swarm.Analysis.Findings;
using Swarm.Analysis.Observations;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Page;

/// <summary>An experiment's results as the page's scripts read them.</summary>
internal sealed class PlotData(PlotJson json, ReportContent content)
{
    /// <summary>Of more runs, a violin shows this many evenly spaced in rank.</summary>
    public const int MostViolinPoints = 101;

    private readonly Comparison _analysis = content.Comparison;
    private readonly ChartData _charts = new(json);

    private readonly Dictionary<string, double> _places = content
        .Comparison.Contenders.Index()
        .ToDictionary(item => item.Item, item => (double)item.Index);

    public static ReadOnlyMemory<byte> Write(ReportContent content) =>
        PlotJson.Of(json => new PlotData(json, content).WriteAll());

    /// <summary>For a page of charts alone.</summary>
    public static ReadOnlyMemory<byte> Write(IEnumerable<ReportChart> charts) =>
        PlotJson.Of(json => json.Objects("charts", charts, new ChartData(json).Write));

    private void WriteAll()
    {
        var ranked =
            _analysis.Ranking.Count > 0 ? _analysis.Ranking.Select(placing => placing.Algorithm) : _analysis.Contenders;
        json.Texts("algorithms", _analysis.Contenders);
        json.Numbers("ranking", ranked.Select(algorithm => _places[algorithm]));
        json.Numbers("meanRanks", _analysis.Friedman?.MeanRanks ?? []);
        json.Number(
            "criticalDifference",
            _analysis.TestsAcrossProblems ? _analysis.Friedman!.CriticalDifference : double.NaN
        );
        json.Rows("cliques", _analysis.Cliques.Select(double[] (clique) => [clique.First, clique.Last]));
        json.Texts("columns", ResultSections.DetailColumns(_analysis));
        json.Objects("problems", _analysis.Problems.Where(problem => problem.Ranks.Count > 0), WriteProblem);
        json.Objects(
            "charts",
            content
                .Findings.SelectMany(section => section.Charts)
                .Where(chart => chart is not Plate)
                .Concat(content.Sweeps),
            _charts.Write
        );
    }

    private void WriteProblem(ProblemSamples problem)
    {
        json.Text("title", problem.Title);
        json.Text("facts", ResultSections.Facts(problem));
        json.Text("measure", Wording.MeasureName(problem.Cell));
        json.Flag("hasBest", problem.Cell.BestKnown is not null);
        json.Flag("shared", problem.Ranks.Count == _analysis.Contenders.Count);
        json.Objects("cells", problem.Samples.Where(sample => sample.Count > 0), sample => WriteCell(problem, sample));
        json.Objects("notes", content.NotesOn(problem.Samples), WriteNote);
        json.Texts("axes", Contours.AxesOf(problem.Cell));
        if (content.FrontsOn(problem, problem.Samples) is { } fronts)
        {
            json.Object("front", () => _charts.Write(fronts));
        }

        if (
            problem.Samples.Select(sample => sample.Cell.Landscape).FirstOrDefault(known => known is not null) is
            { } land
        )
        {
            json.Object("landscape", () => WriteLandscape(land, problem.Cell.Maximize));
        }
    }

    private void WriteNote(NoteChart note)
    {
        json.Text("kind", note.Kind);
        json.Text("title", note.Chart.Title);
        json.Flag("byAlgorithm", note.ByAlgorithm);
        new ChartData(json, curveDigits: "G4").Write(note.Chart);
    }

    private void WriteLandscape(Landscape landscape, bool maximize)
    {
        json.Numbers("x", landscape.X);
        json.Numbers("y", landscape.Y);
        json.Rows("levels", Contours.Levels(landscape, maximize), "0.####");
    }

    private void WriteSnapshot(Observation snapshot)
    {
        json.Number("evaluations", snapshot.Evaluations);
        json.Numbers("values", snapshot.Values, "G5");
    }

    private void WriteCell(ProblemSamples problem, Sample sample)
    {
        var (algorithm, progress) = (sample.Cell.Key.Algorithm, content[sample].Progress);
        var digits = sample.Cell.BestKnown is null ? "G10" : "G4";
        json.Number("algorithm", _places[algorithm]);
        json.Number("rank", problem.Ranks[algorithm]);
        json.Flag("best", problem.IsBest(algorithm));
        json.Texts("row", ResultSections.DetailRow(_analysis, problem, sample));
        json.Numbers("evaluations", progress.Evaluations.Select(count => (double)count));
        json.Numbers("better", progress.Quartiles[0], digits);
        json.Numbers("median", progress.Quartiles[1], digits);
        json.Numbers("worse", progress.Quartiles[2], digits);
        json.Numbers("reached", progress.Reached, "G3");
        json.Numbers("finals", EvenlySpaced([.. sample.Measures.Order()]), "G10");
        json.Objects("snapshots", content[sample].Notes.Snapshots, WriteSnapshot);
        json.Flag("traced", sample.HasTraces);
        json.Objects("steps", progress.Steps, WriteStep);
    }

    private void WriteStep(StepTally step)
    {
        json.Text("name", step.Step);
        json.Number("evaluations", step.Evaluations);
        json.Number("improvements", step.Improvements);
    }

    private static IEnumerable<double> EvenlySpaced(double[] sorted)
    {
        var shown = Math.Min(sorted.Length, MostViolinPoints);
        return Enumerable.Range(0, shown).Select(k => sorted[(long)k * (sorted.Length - 1) / Math.Max(1, shown - 1)]);
    }
}
