using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Observations;

/// <summary>What observers noted of a cell's runs, in a size that does not depend on how many they are.</summary>
/// <param name="Curves">Each series under its name: its median over the runs, between the quartiles.</param>
/// <param name="Leaders">For each step, the percentage of runs in which it holds the best point.</param>
/// <param name="Snapshots">The positions in the first run that has any: pairs of the first two variables.</param>
internal sealed record CellNotes(
    IReadOnlyList<Curve> Curves,
    IReadOnlyList<Curve> Leaders,
    IReadOnlyList<Observation> Snapshots
)
{
    private const string Positions = "positions";
    private const string Leader = "leader: ";
    private const int Moments = 50;

    /// <summary>
    /// The most numbers in all cells' snapshots together, so that a browser can still open the report.
    /// </summary>
    private const int MostNumbers = 1_000_000;

    public static CellNotes Of(IReadOnlyList<RunRecord> records, int cells)
    {
        var runs = records.Select(record => record.Result?.Observations ?? []).Where(notes => notes.Count > 0).ToList();
        if (runs.Count == 0)
        {
            return new([], [], []);
        }

        var (first, last) = (runs.Max(notes => notes[0].Evaluations), runs.Max(notes => notes[^1].Evaluations));
        double[] moments =
        [
            .. Enumerable
                .Range(0, Moments + 1)
                .Select(k => Math.Round(double.Lerp(first, last, (double)k / Moments)))
                .Distinct(),
        ];
        var bySeries = runs.ConvertAll(notes => notes.ToLookup(note => note.Series));
        var names = bySeries
            .SelectMany(run => run)
            .Select(series => series.Key)
            .Distinct()
            .Except([Positions, RunResult.FrontSeries])
            .ToLookup(IsLeader);

        var leaders = runs.ConvertAll(notes => AtMoments(notes.Where(note => IsLeader(note.Series)), moments));
        var snapshots = bySeries.Select(run => run[Positions].ToList()).FirstOrDefault(found => found.Count > 0) ?? [];
        return new(
            [
                .. names[false]
                    .Select(name =>
                        Quartiles(name, moments, bySeries.ConvertAll(run => AtMoments(run[name], moments)))
                    ),
            ],
            [.. names[true].Select(name => Share(name, moments, leaders))],
            Thinned(snapshots, MostNumbers / cells)
        );
    }

    private static bool IsLeader(string series) => series.StartsWith(Leader, StringComparison.Ordinal);

    /// <summary>The latest note at each moment, or null before the first.</summary>
    private static Observation?[] AtMoments(IEnumerable<Observation> notes, double[] moments)
    {
        var (left, latest) = (new Queue<Observation>(notes), (Observation?)null);
        return Array.ConvertAll(moments, Latest);

        Observation? Latest(double moment)
        {
            while (left.TryPeek(out var next) && next.Evaluations <= moment)
            {
                latest = left.Dequeue();
            }

            return latest;
        }
    }

    /// <summary>A note of several numbers counts as their mean.</summary>
    private static Curve Quartiles(string name, double[] moments, List<Observation?[]> runs)
    {
        var values = moments
            .Select((_, k) => runs.Select(run => Mean(run[k])).Where(double.IsFinite).Order().ToArray())
            .ToList();
        return new(name, moments, Quantiles(0.5)) { Low = Quantiles(0.25), High = Quantiles(0.75) };

        List<double> Quantiles(double share) =>
            values.ConvertAll(sorted => sorted.Length == 0 ? double.NaN : Summary.Quantile(sorted, share));

        static double Mean(Observation? note) => note is { Values.Count: > 0 } ? note.Values.Average() : double.NaN;
    }

    private static Curve Share(string name, double[] moments, List<Observation?[]> runs) =>
        new(
            name[Leader.Length..],
            moments,
            [.. moments.Select((_, k) => 100.0 * runs.Count(run => run[k]?.Series == name) / runs.Count)]
        );

    /// <summary>Evenly spaced, with the first and the last.</summary>
    private static List<Observation> Thinned(List<Observation> snapshots, int mostNumbers)
    {
        var size = Math.Max(1, snapshots.Select(snapshot => snapshot.Values.Count).DefaultIfEmpty().Max());
        var kept = Math.Min(snapshots.Count, Math.Max(4, mostNumbers / size));
        return [.. Enumerable.Range(0, kept).Select(k => snapshots[k * (snapshots.Count - 1) / Math.Max(1, kept - 1)])];
    }
}
