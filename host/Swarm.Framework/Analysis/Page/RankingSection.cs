using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Analysis.Tables;

namespace Swarm.Analysis.Page;

/// <summary>The algorithms over all problems together.</summary>
internal static class RankingSection
{
    /// <summary>Testing every pair takes time by the square.</summary>
    private const int MostHeadToHead = 12;

    public static IEnumerable<Block> Blocks(Comparison analysis)
    {
        if (analysis.Ranking.Count == 0)
        {
            yield break;
        }

        yield return analysis.TestsAcrossProblems
            ? Block.Plot(
                "criticalDifference",
                "Critical difference",
                "Mean ranks, the best on the left. A bar joins algorithms that lie closer than the critical "
                    + "difference (CD) "
                    + "of Nemenyi's test at 5%. That test guards every pair, so it is stricter than Holm's against "
                    + "the first alone."
            )
            : Block.Plot(
                "criticalDifference",
                "Mean ranks",
                "The best is on the left. There are too few problems for a critical difference: that takes "
                    + $"{SignedRankTest.FewestPairs}."
            );
        yield return Block.Of(RankingTable.Of(analysis));
        if (
            analysis.Ranking.Count > 2
            && analysis.Tally(analysis.Ranking[0].Algorithm, analysis.Ranking[1].Algorithm).Tested > 0
        )
        {
            yield return Block.Of(HeadToHead(analysis));
        }
    }

    private static ReportTable HeadToHead(Comparison analysis)
    {
        var algorithms = analysis.Ranking.Take(MostHeadToHead).Select(placing => placing.Algorithm).ToList();
        return new(
            analysis.Ranking.Count > MostHeadToHead ? $"Head to head among the best {MostHeadToHead}" : "Head to head",
            ["", .. algorithms],
            [
                .. algorithms.Select(
                    ReportCell[] (row) =>
                        [row, .. algorithms.Select(column => row == column ? "" : Cell(analysis.Tally(row, column)))]
                ),
            ]
        )
        {
            Note = "The row's wins, ties and losses against the column, by the rank-sum test at 5% on each problem.",
        };

        static ReportCell Cell(Tally tally) =>
            new(
                tally.ToString(),
                tally.Wins > tally.Losses ? Tone.Good
                    : tally.Wins < tally.Losses ? Tone.Bad
                    : Tone.Plain
            );
    }
}
