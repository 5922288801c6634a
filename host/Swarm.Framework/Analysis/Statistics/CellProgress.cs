using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>
/// How a cell's runs went over their evaluations, in a size that does not depend on how many they are.
/// </summary>
/// <param name="Evaluations">Where the curves are sampled.</param>
/// <param name="Quartiles">
/// Three curves of the best error or value so far, from the better quartile to the worse; not finite where that run is
/// not feasible yet.
/// </param>
/// <param name="Reached">
/// The share of all pairs of run and target error that are reached; empty if no best value is known.
/// </param>
/// <param name="Steps">The sums over the runs.</param>
internal sealed record CellProgress(
    long[] Evaluations,
    double[][] Quartiles,
    double[] Reached,
    IReadOnlyList<StepTally> Steps
)
{
    /// <summary>The mean of the best so far, which papers plot; not finite until every run is feasible.</summary>
    public double[] Mean { get; private init; } = [];

    /// <summary>
    /// An experiment with more cells gets coarser curves, so that a browser can still open its report.
    /// </summary>
    private const int MostCellsInFull = 2000;

    /// <summary>
    /// Five to a decade from 1e-8 up, as in COCO, but on to 1e4 since errors on CEC functions are often that large.
    /// </summary>
    private static readonly double[] Targets =
    [
        .. Enumerable.Range(-40, 61).Select(fifths => Math.Pow(10, fifths / 5.0)),
    ];

    public static CellProgress Of(CellInfo cell, IReadOnlyList<RunRecord> records, int cells)
    {
        var runs = records.Select(record => record.Result).OfType<RunResult>().ToList();
        if (runs.Count == 0)
        {
            return new(
                [],
                [
                    [],
                    [],
                    [],
                ],
                [],
                []
            );
        }

        var stride = Math.Min(10, 1 + ((cells - 1) / MostCellsInFull));
        long[] grid =
        [
            .. TraceRecorder
                .Checkpoints(cell.Budget, cell.Key.Dimension)
                .Reverse()
                .Where((_, k) => k % stride == 0)
                .Reverse(),
        ];
        double[][] quartiles = [new double[grid.Length], new double[grid.Length], new double[grid.Length]];
        var mean = new double[grid.Length];
        var reached = new double[cell.BestKnown is null ? 0 : grid.Length];

        // A run stops at the experiment's target, so it has no chance of the finer ones.
        var targets = cell.TargetError is { } stop ? [stop, .. Targets.Where(target => target > stop)] : Targets;
        var sign = cell is { Maximize: true, BestKnown: null } ? -1 : 1;
        var cursors = runs.ConvertAll(run => new TraceCursor(cell, run));
        var scores = new double[runs.Count];
        for (var k = 0; k < grid.Length; k++)
        {
            for (var run = 0; run < runs.Count; run++)
            {
                var best = cursors[run].MeasureAt(grid[k]);
                scores[run] = double.IsNaN(best) ? double.PositiveInfinity : sign * best;
            }

            Array.Sort(scores);
            mean[k] = sign * scores.Average();
            for (var quartile = 0; quartile < 3; quartile++)
            {
                quartiles[quartile][k] = sign * Summary.Quantile(scores, (quartile + 1) / 4.0);
            }

            if (reached.Length > 0)
            {
                reached[k] = ShareReached(scores, targets);
            }
        }

        var steps = runs.SelectMany(run => run.Steps)
            .GroupBy(tally => tally.Step)
            .Select(step => new StepTally(
                step.Key,
                step.Sum(tally => tally.Evaluations),
                step.Sum(tally => tally.Improvements)
            ));
        return new(grid, quartiles, reached, [.. steps]) { Mean = mean };
    }

    private static double ShareReached(double[] sortedErrors, double[] sortedTargets)
    {
        var (within, pairs) = (0, 0.0);
        foreach (var target in sortedTargets)
        {
            while (within < sortedErrors.Length && sortedErrors[within] <= target)
            {
                within++;
            }

            pairs += within;
        }

        return pairs / sortedErrors.Length / sortedTargets.Length;
    }
}
