using Swarm.Analysis.Fronts;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Tuning.Racing;

/// <summary>A run's <see cref="Standing"/>, with the size of the value at which its score was rounded.</summary>
internal readonly record struct Mark(double Violation, double Score, double Size);

/// <summary>
/// Puts the runs of one problem in order: as in a report, or with several objectives by hypervolume. Without a true
/// front, the first fronts that it is shown set the scale for good, so that no score changes later.
/// </summary>
internal sealed class Scoring(CellInfo cell)
{
    private Normalisation? _scale;

    public bool IsByVolume => cell.Objectives.Count > 1;

    /// <summary>Null for a run that threw.</summary>
    public List<Mark?> Of(IReadOnlyList<RunResult?> runs)
    {
        if (IsByVolume && _scale is not { ReferenceFront.Count: > 0 })
        {
            _scale = Normalisation.Of(
                cell.Objectives,
                cell.TrueFront,
                [runs.SelectMany(run => run?.Front ?? []).Select(point => point.Values)]
            );
        }

        return
        [
            .. runs.Select(run =>
                run is null
                    ? (Mark?)null
                    : MarkOf(IsByVolume ? new(run.Violation, -Volume(run)) : Standing.Of(cell.For(run), run))
            ),
        ];
    }

    /// <summary>Makes scores equal that differ only by rounding. A run that threw comes last.</summary>
    public static List<Standing> Tie(IEnumerable<Mark?> scores)
    {
        var all = scores.Select(score => score ?? new(double.PositiveInfinity, double.PositiveInfinity, 0)).ToList();
        var violations = Rounding.Tie(all.ConvertAll(score => score.Violation));
        var tied = Rounding.Tie(all.ConvertAll(score => score.Score), k => all[k].Size);
        return [.. violations.Zip(tied, (violation, score) => new Standing(violation, score))];
    }

    private Mark MarkOf(Standing standing) =>
        new(standing.Violation, standing.Score, Rounding.SizeOf(cell, standing.Score));

    private double Volume(RunResult run)
    {
        var points = run.Front.Select(point => _scale!.Apply(point.Values)).ToList();
        double[] corner = [.. cell.Objectives.Select(_ => Normalisation.Corner)];
        var volume =
            corner.Length <= Indicators.MostExact
                ? Pareto.Hypervolume(points, corner)
                : Indicators.SampledHypervolume(points, corner);

        // Fronts that lie wholly beyond the corner would all tie at 0, so the nearer counts as better.
        return volume > 0 || points.Count == 0 ? volume : -points.Min(point => point.Max() - Normalisation.Corner);
    }
}
