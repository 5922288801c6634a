using Swarm.Analysis.Statistics;
using Swarm.Results;
using Swarm.Tuning.Racing;

namespace Swarm.Tuning.Findings;

/// <summary>The winner against the default on one test problem.</summary>
internal sealed record TestRow(CellInfo Cell, IReadOnlyList<Standing> Tuned, IReadOnlyList<Standing> Default)
{
    public RankSumTest Test => RankSumTest.Of(Tuned, Default);
}

/// <summary>
/// The winner against the default on all the test problems, by van Elteren's test: the sum of the rank-sum statistics,
/// which compares runs only within a problem.
/// </summary>
internal sealed class HeldOutTest
{
    public HeldOutTest(ExperimentResults results)
    {
        Rows =
        [
            .. results
                .Cells.Where(cell => cell.Key.Algorithm == TuningPlan.TunedLabel)
                .Select(cell => RowOf(results, cell)),
        ];
        var (excess, variance) = (0.0, 0.0);
        foreach (var row in Rows)
        {
            double n = row.Tuned.Count,
                m = row.Default.Count,
                all = n + m;
            var ranks = Ranks.Of(row.Tuned.Concat(row.Default));
            excess += ranks.Values.Take(row.Tuned.Count).Sum() - (n * (all + 1) / 2);
            variance += n * m / 12 * (all + 1 - (ranks.Ties / (all * (all - 1))));
        }

        Chance = Rows.Average(row => row.Test.A12);
        P = Math.Abs(excess) > 0.5 ? Significance.OfNormal((Math.Abs(excess) - 0.5) / Math.Sqrt(variance)) : 1;
    }

    public IReadOnlyList<TestRow> Rows { get; }

    /// <summary>
    /// The chance that a run of the winner beats one of the default on the same problem; a tie is half.
    /// </summary>
    public double Chance { get; }

    public double P { get; }

    public bool IsSignificant => P < Significance.Level;

    private static TestRow RowOf(ExperimentResults results, CellInfo cell)
    {
        var tuned = results.ReadRuns(cell.Key);
        var both = new Scoring(cell).Of([
            .. tuned
                .Concat(results.ReadRuns(cell.Key with { Algorithm = TuningPlan.DefaultLabel }))
                .Select(record => record.Result),
        ]);
        var tied = Scoring.Tie(both);
        return new(cell, tied[..tuned.Count], tied[tuned.Count..]);
    }
}
