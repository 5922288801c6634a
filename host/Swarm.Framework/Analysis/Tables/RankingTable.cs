using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Tables;

/// <summary>The algorithms by mean rank, each tested against the first.</summary>
internal static class RankingTable
{
    public static ReportTable Of(Comparison analysis)
    {
        var leader = analysis.Ranking[0].Algorithm;
        var scores = CecScores.Of(analysis);
        var measure = analysis.WithFronts.Count > 0 ? $", by {analysis.MeasureName}" : "";
        var tested = analysis.TestsAcrossProblems;
        string[] acrossProblems = tested ? ["Holm p", "R+ / R-", "Signed-rank p"] : [];
        string[] columns =
        [
            "Algorithm",
            "Mean rank",
            "Best on",
            "Win/tie/loss",
            .. acrossProblems,
            .. scores.Select(score => $"CEC{score.Year} score"),
        ];
        var note =
            $"Tests are against {leader}. Win/tie/loss counts the problems on which the rank-sum test at 5% finds "
            + "the row better, no different or worse."
            + (
                tested
                    ? $" Friedman's test gives chi-squared = {Number(analysis.Friedman!.ChiSquared, "0.00")} and p "
                        + $"= {P(analysis.Friedman.P)}. Holm p compares mean ranks."
                        + " The signed-rank test compares means across problems, uncorrected; R+ sums the ranks "
                        + "where the row is better."
                    : " There are too few problems for the Friedman and signed-rank tests: they take "
                        + $"{SignedRankTest.FewestPairs}."
            )
            + string.Concat(
                scores.Select(score =>
                    $" The CEC{score.Year} score (higher is better) covers {score.Problems} of the competition's "
                    + $"{score.OfProblems} pairs of function and dimension."
                )
            );
        return new(
            $"Mean ranks over {Count(analysis.CommonProblems.Count, "problem")}{measure}",
            columns,
            [.. analysis.Ranking.Select(Row)]
        )
        {
            Note = note,
        };

        List<ReportCell> Row(Placing placing)
        {
            var algorithm = placing.Algorithm;
            List<ReportCell> row =
            [
                algorithm,
                new(Number(placing.MeanRank, "0.00")) { Bold = placing.MeanRank == analysis.Ranking[0].MeanRank },
                Number(analysis.CommonProblems.Count(problem => problem.IsBest(algorithm)), "0"),
                algorithm == leader ? "" : analysis.Tally(algorithm, leader).ToString(),
            ];
            if (tested)
            {
                var test = analysis.SignedRank(algorithm, leader);
                row.AddRange(
                    algorithm == leader
                        ? ["", "", ""]
                        :
                        [
                            PValue(placing.HolmP),
                            $"{Number(test.Lower, "0.#")} / {Number(test.Higher, "0.#")}",
                            PValue(test.P),
                        ]
                );
            }

            row.AddRange(
                scores.Select(score => new ReportCell(Number(score.Scores[algorithm], "0.0"))
                {
                    Bold = score.Scores[algorithm] == score.Scores.Values.Max(),
                })
            );
            return row;
        }
    }

    private static ReportCell PValue(double p) => new(P(p), p < Significance.Level ? Tone.Plain : Tone.Muted);
}
