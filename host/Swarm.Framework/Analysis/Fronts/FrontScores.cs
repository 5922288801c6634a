using Swarm.Results;

namespace Swarm.Analysis.Fronts;

/// <summary>
/// Shows results with several objectives as if an indicator of each run's front were its one value. All statistics,
/// tables and plots then serve them unchanged.
/// </summary>
internal sealed class FrontScores(ExperimentResults results)
{
    public const string Hypervolume = "hypervolume";
    public const string IgdPlus = "IGD+";

    /// <summary>
    /// A curve takes many hypervolumes, so beyond three objectives they are estimated from this many.
    /// </summary>
    private const int SamplesInACurve = 5000;

    private readonly Dictionary<(string, int), Normalisation> _normalisations = [];
    private readonly Dictionary<RunKey, (double Final, TracePoint[] Trace)> _volumes = [];
    private readonly Dictionary<RunKey, double> _distances = [];

    /// <summary>All cells. Those with one objective stay as they are.</summary>
    public ExperimentResults ByHypervolume => Scored(results.Cells, Hypervolume, ByVolume);

    /// <summary>Only the cells with several objectives.</summary>
    public ExperimentResults ByIgdPlus => Scored(results.Cells.Where(HasFront), IgdPlus, ByDistance);

    public static bool HasFront(CellInfo cell) => cell.Objectives.Count > 1;

    /// <summary>The fronts that a run had before its end.</summary>
    public static IEnumerable<(long Evaluations, IEnumerable<IReadOnlyList<double>> Points)> Earlier(
        RunResult run,
        int objectives
    ) =>
        run
            .Observations.Where(note => note is { Series: RunResult.FrontSeries, Values.Count: > 0 })
            .Where(note => note.Evaluations < run.Evaluations)
            .Select(note => (note.Evaluations, note.Values.Chunk(objectives).Cast<IReadOnlyList<double>>()));

    /// <summary>A hypervolume for a curve.</summary>
    public static double RoughVolume(Normalisation scale, IEnumerable<IReadOnlyList<double>> front) =>
        Volume(scale, front, 3, SamplesInACurve);

    public Normalisation NormalisationOf(CellInfo cell)
    {
        var problem = (cell.Key.Problem, cell.Key.Dimension);
        if (!_normalisations.TryGetValue(problem, out var normalisation))
        {
            var rivals = results.Cells.Where(other => (other.Key.Problem, other.Key.Dimension) == problem);
            _normalisations[problem] = normalisation = Normalisation.Of(
                cell.Objectives,
                cell.TrueFront,
                rivals.Select(FoundIn)
            );
        }

        return normalisation;
    }

    private IEnumerable<IReadOnlyList<double>> FoundIn(CellInfo cell) =>
        results.ReadRuns(cell.Key).SelectMany(record => record.Result?.Front ?? []).Select(point => point.Values);

    private ExperimentResults Scored(
        IEnumerable<CellInfo> cells,
        string indicator,
        Func<CellInfo, RunKey, RunResult, RunResult> score
    )
    {
        var scored = results.Cells.Where(HasFront).ToDictionary(cell => cell.Key);
        return scored.Count == 0 && indicator == Hypervolume
            ? results
            : results with
            {
                Cells = [.. cells.Select(Shown)],
                ReadRuns = key => [.. results.ReadRuns(key).Select(Score)],
            };

        CellInfo Shown(CellInfo cell) =>
            HasFront(cell)
                ? cell with
                {
                    Indicator = indicator,
                    Maximize = indicator == Hypervolume,
                    BestKnown = null,
                    TargetError = null,
                }
                : cell;

        // A run in which every evaluation failed keeps its NaN.
        RunRecord Score(RunRecord record) =>
            record.Result is { Value: not double.NaN } run && scored.TryGetValue(record.Key.Cell, out var cell)
                ? record with
                {
                    Result = score(cell, record.Key, run) with { Point = [] },
                }
                : record;
    }

    private RunResult ByVolume(CellInfo cell, RunKey key, RunResult run)
    {
        if (!_volumes.TryGetValue(key, out var volume))
        {
            var scale = NormalisationOf(cell);
            var final = Volume(
                scale,
                run.Front.Select(point => point.Values),
                Indicators.MostExact,
                Indicators.Samples
            );
            TracePoint[] trace =
            [
                .. Earlier(run, cell.Objectives.Count)
                    .Select(front => new TracePoint(front.Evaluations, RoughVolume(scale, front.Points), 0)),
                new(run.Evaluations, final, run.Violation),
            ];
            _volumes[key] = volume = (final, trace);
        }

        return run with
        {
            Value = volume.Final,
            Trace = volume.Trace,
        };
    }

    private static double Volume(
        Normalisation scale,
        IEnumerable<IReadOnlyList<double>> front,
        int mostExact,
        int samples
    )
    {
        var points = front.Select(scale.Apply).ToList();
        double[] corner = [.. scale.Ideal.Select(_ => Normalisation.Corner)];
        return corner.Length <= mostExact
            ? Pareto.Hypervolume(points, corner)
            : Indicators.SampledHypervolume(points, corner, samples);
    }

    private RunResult ByDistance(CellInfo cell, RunKey key, RunResult run)
    {
        if (!_distances.TryGetValue(key, out var distance))
        {
            var normalisation = NormalisationOf(cell);
            var points = run.Front.Select(point => normalisation.Apply(point.Values)).ToList();
            _distances[key] = distance = Indicators.InvertedDistancePlus(points, normalisation.ReferenceFront);
        }

        // An infeasible run ranks by its violation, for which it needs some finite value.
        return run with
        {
            Value = run.Feasible ? distance : 0,
            Trace = [],
        };
    }
}
