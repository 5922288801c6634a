using MathNet.Numerics.Distributions;
using Swarm.Analysis.Statistics;
using Swarm.Tuning.Racing;
using Swarm.Tuning.Space;

namespace Swarm.Tuning.Findings;

/// <summary>What one parameter explains of the differences between the configurations that raced.</summary>
/// <param name="Parameter">Its place among the tuned ones.</param>
/// <param name="Share">Of the variance of their scores, beyond what chance would explain (ω²).</param>
/// <param name="P">By an F test, with Holm's correction for the number of parameters.</param>
internal sealed record Effect(int Parameter, double Share, double P)
{
    private const int Sweeps = 30;
    private const int Bands = 4;

    public bool IsClear => P < Significance.Level;

    /// <summary>
    /// Each entrant's mean place on its instances, from 0 for the best to 1 for the worst. Late instances have only
    /// strong entrants, so each instance's handicap is fitted along with the scores.
    /// </summary>
    public static double[] Scores(IReadOnlyList<Entrant> entrants)
    {
        var heats = entrants
            .SelectMany(entrant => entrant.Results.Keys, (entrant, instance) => (entrant, instance))
            .GroupBy(run => run.instance, run => run.entrant)
            .Select(heat =>
                heat.Zip(Entrant.RanksOn(heat.Key, heat).Values, (entrant, rank) =>
                        (entrant.Number, Place: (rank - 0.5) / heat.Count())
                    )
                    .ToList()
            )
            .ToList();
        var scores = new double[entrants.Count];
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            var next = new double[entrants.Count];
            foreach (var heat in heats)
            {
                var handicap = heat.Average(run => run.Place - scores[run.Number]);
                heat.ForEach(run => next[run.Number] += (run.Place - handicap) / entrants[run.Number].Results.Count);
            }

            scores = next;
        }

        var (least, range) = (scores.Min(), scores.Max() - scores.Min());
        return [.. scores.Select(score => range > 1e-9 ? (score - least) / range : 0)];
    }

    /// <summary>
    /// Fits the scores as a sum of one step function of each parameter, by backfitting. The largest effect comes first.
    /// </summary>
    public static List<Effect> Of(ParameterSpace space, IReadOnlyList<Entrant> entrants, double[] scores)
    {
        var groups = space
            .Parameters.Select(
                (parameter, k) => Group(parameter, [.. entrants.Select(entrant => entrant.Model.Centre[k])])
            )
            .ToList();
        var mean = scores.Average();
        double[] residuals = [.. scores.Select(score => score - mean)];
        var total = residuals.Sum(residual => residual * residual);
        var steps = groups.ConvertAll(levels => new double[levels.Count]);
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var (levels, step) in groups.Zip(steps))
            {
                foreach (var (level, members) in levels.Index())
                {
                    var shift = members.Average(member => residuals[member]);
                    step[level] += shift;
                    Array.ForEach(members, member => residuals[member] -= shift);
                }
            }
        }

        var freedom = scores.Length - 1 - groups.Sum(levels => levels.Count - 1);
        var noise = Math.Max(1e-12, residuals.Sum(residual => residual * residual) / Math.Max(1, freedom));
        var explained = groups
            .Zip(steps, (levels, step) =>
                (
                    Squares: levels.Select((members, level) => members.Length * step[level] * step[level]).Sum(),
                    Freedom: levels.Count - 1
                )
            )
            .ToList();
        var p = Significance.Holm(
            explained.ConvertAll(part =>
                freedom < 1 || part.Freedom < 1
                    ? 1
                    : 1 - FisherSnedecor.CDF(part.Freedom, freedom, part.Squares / part.Freedom / noise)
            )
        );
        return
        [
            .. explained
                .Select(
                    (part, k) =>
                        new Effect(
                            k,
                            freedom < 1
                                ? 0
                                : Math.Clamp((part.Squares - (part.Freedom * noise)) / (total + noise), 0, 1),
                            p[k]
                        )
                )
                .OrderByDescending(effect => effect.Share),
        ];
    }

    /// <summary>
    /// The entrants of each category, or of each quarter of the numbers; those without a value are one more.
    /// </summary>
    private static List<int[]> Group(TunedParameter parameter, double[] values)
    {
        var sorted = values.Where(value => !double.IsNaN(value)).Order().ToList();
        return
        [
            .. Enumerable
                .Range(0, values.Length)
                .GroupBy(k =>
                    double.IsNaN(values[k]) ? -1
                    : parameter.IsCategorical ? (int)values[k]
                    : sorted.IndexOf(values[k]) * Bands / sorted.Count
                )
                .Select(group => group.ToArray()),
        ];
    }
}
