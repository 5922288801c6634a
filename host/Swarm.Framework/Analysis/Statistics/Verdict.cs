using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Statistics;

/// <summary>The answer in words: which algorithm is best, and whether that is significant.</summary>
/// <param name="Headline">One sentence.</param>
/// <param name="Reasons">The figures behind it.</param>
internal sealed record Verdict(string Headline, IReadOnlyList<string> Reasons)
{
    /// <summary>
    /// What makes the answer provisional: runs that are missing or failed, and what was left out for it.
    /// </summary>
    public IReadOnlyList<string> Caveats { get; init; } = [];

    public static Verdict Of(Comparison analysis) => Answer(analysis) with { Caveats = [.. CaveatsOf(analysis)] };

    private static Verdict Answer(Comparison analysis)
    {
        if (analysis.Contenders is [var only])
        {
            var known = analysis.Samples.Where(sample => sample.Cell.BestKnown is not null).ToList();
            var runs = known.Sum(sample => sample.Count);
            return new(
                $"Only {only} has results, so there is nothing to compare.",
                runs == 0
                    ? []
                    :
                    [
                        "It reached the best known value, or the target, in "
                            + $"{known.Sum(sample => sample.Successes)} of {Count(runs, "run")}.",
                    ]
            );
        }

        if (analysis.Ranking.Count == 0)
        {
            return new(
                analysis.Contenders.Count == 0
                    ? "No run has a result yet."
                    : "No problem has results of every algorithm yet, so there is no ranking.",
                []
            );
        }

        if (analysis.CommonProblems.All(problem => problem.Ranks.Values.Distinct().Count() == 1))
        {
            return new(
                "No algorithm is best: they tie on "
                    + $"{(analysis.CommonProblems is [var problem] ? problem.Title : "every problem")}.",
                []
            );
        }

        return analysis.TestsAcrossProblems ? AcrossProblems(analysis) : ProblemByProblem(analysis);
    }

    private static Verdict AcrossProblems(Comparison analysis)
    {
        var (leader, next) = (analysis.Ranking[0].Algorithm, analysis.Ranking[1].Algorithm);
        List<string> reasons = [MeanRanks(analysis)];
        List<string> beaten;
        if (analysis.Ranking.Count == 2)
        {
            var test = analysis.SignedRank(leader, next);
            beaten = test.Outcome == Outcome.Win ? [next] : [];
            reasons.Add(
                "The signed-rank test across the problems gives p = "
                    + $"{P(test.P)}{(test.Outcome == Outcome.Loss ? $", in favour of {next}, whose wins are the larger" : "")}."
            );
        }
        else
        {
            var differ = analysis.Friedman!.P < Significance.Level;
            beaten =
            [
                .. analysis
                    .Ranking.Where(placing => differ && placing.HolmP < Significance.Level)
                    .Select(placing => placing.Algorithm),
            ];
            reasons.Add(
                "Friedman's test finds "
                    + $"{(differ ? "that the algorithms differ" : "no difference between the algorithms")} (p = "
                    + $"{P(analysis.Friedman.P)})."
            );
            if (beaten.Count > 0)
            {
                reasons.Add(
                    $"With Holm's correction, {leader} is significantly better than {List(beaten)} (p "
                        + $"{(beaten.Count == 1 ? "=" : "at most")} "
                        + $"{P(analysis.Ranking.First(placing => placing.Algorithm == beaten[0]).HolmP)})."
                );
            }
        }

        var tally = analysis.Tally(leader, next);
        reasons.Add(
            tally.Tested == 0
                ? $"There are too few runs to test single problems: that takes {RankSumTest.FewestRuns} of each "
                    + "algorithm."
                : $"Problem by problem, {leader} beats {next} on {tally.Wins}, ties on {tally.Ties} and loses on "
                    + $"{tally.Losses} (rank-sum tests)."
        );
        return new(Lead(analysis, beaten, ""), reasons);
    }

    /// <summary>
    /// With few problems the runs must decide. The leader beats a rival if it wins somewhere and loses nowhere.
    /// </summary>
    private static Verdict ProblemByProblem(Comparison analysis)
    {
        var leader = analysis.Ranking[0].Algorithm;
        var rivals = analysis.Ranking.Skip(1).Select(placing => placing.Algorithm).ToList();
        var problems = analysis.CommonProblems;
        var tests = rivals.SelectMany(rival => problems.Select(problem => problem.Test(leader, rival))).ToList();
        var reasons = new List<string> { problems.Count > 1 ? MeanRanks(analysis) : Means(analysis) };
        if (tests.TrueForAll(test => test.Outcome == Outcome.TooFew))
        {
            reasons.Add(
                $"A test takes at least {RankSumTest.FewestRuns} runs of each algorithm, or "
                    + $"{SignedRankTest.FewestPairs} problems."
            );
            return new(
                $"{RanksFirst(analysis)}, but there are too few runs to tell whether that is significant.",
                reasons
            );
        }

        var adjusted = Significance.Holm([
            .. tests.Select(test => test.Outcome == Outcome.TooFew ? double.NaN : test.P),
        ]);
        var tallies = tests
            .Select((test, k) => Significance.Judge(adjusted[k], test.A12 > 0.5))
            .Chunk(problems.Count)
            .Select(Tally.Of)
            .ToList();
        foreach (
            var alike in rivals
                .Select((rival, k) => (Name: rival, Tally: tallies[k]))
                .GroupBy(rival => rival.Tally, rival => rival.Name)
        )
        {
            reasons.Add(Against(leader, List(alike), alike.Key, problems.Count));
        }

        reasons.Add(
            tests.Count == 1
                ? $"The rank-sum test gives p = {P(adjusted[0])}."
                : "That is by rank-sum tests of the runs, with Holm's correction for "
                    + $"{Count(adjusted.Count(double.IsFinite), "test")}."
        );
        if (problems.Count > 1)
        {
            reasons.Add($"There are too few problems for a test across them: that takes {SignedRankTest.FewestPairs}.");
        }

        var beaten = rivals.Where((_, k) => tallies[k] is { Wins: > 0, Losses: 0 }).ToList();
        return new(
            Lead(
                analysis,
                beaten,
                tallies.TrueForAll(tally => tally.Wins == problems.Count) ? "" : " on at least one problem"
            ),
            reasons
        );
    }

    private static string Against(string leader, string rivals, Tally tally, int problems) =>
        tally switch
        {
            { Tested: 0 } => $"There are too few runs to test {leader} against {rivals}.",
            { Wins: 0, Losses: 0 } => $"{leader} does not differ significantly from {rivals}.",
            _ when problems == 1 => $"{leader} is significantly {(tally.Wins > 0 ? "better" : "worse")} than "
                + $"{rivals}{(tally.Wins > 0 ? "" : " in most runs, despite its mean")}.",
            _ => $"{leader} is significantly better than {rivals} on {tally.Wins} of {problems} problems, and worse "
                + $"on {(tally.Losses == 0 ? "none" : tally.Losses)}.",
        };

    private static string Lead(Comparison analysis, List<string> beaten, string where)
    {
        var close = analysis.Ranking.Skip(1).Select(placing => placing.Algorithm).Except(beaten).ToList();
        return Leaders(analysis).Count > 1 ? $"{RanksFirst(analysis)}."
            : close.Count == 0
                ? $"{analysis.Ranking[0].Algorithm} is best, and significantly better than "
                    + $"{(beaten is [var rival] ? rival : "every other algorithm")}{where}."
            : $"{RanksFirst(analysis)}, but is not significantly better than "
                + $"{List(close)}{(analysis is { TestsAcrossProblems: false, CommonProblems.Count: > 1 } ? " overall" : "")}.";
    }

    private static List<string> Leaders(Comparison analysis) =>
        [
            .. analysis
                .Ranking.TakeWhile(placing => placing.MeanRank == analysis.Ranking[0].MeanRank)
                .Select(placing => placing.Algorithm),
        ];

    private static string RanksFirst(Comparison analysis) =>
        Leaders(analysis) is { Count: > 1 } leaders
            ? $"{List(leaders)} share the first rank"
            : $"{analysis.Ranking[0].Algorithm} ranks first";

    private static string MeanRanks(Comparison analysis)
    {
        var (first, second) = (analysis.Ranking[0], analysis.Ranking[1]);
        return $"Over {Count(analysis.CommonProblems.Count, "problem")}, {first.Algorithm} has a mean rank of {Number(first.MeanRank, "0.00")}, and {second.Algorithm} of {Number(second.MeanRank, "0.00")}.";
    }

    private static string Means(Comparison analysis)
    {
        var problem = analysis.CommonProblems[0];
        return $"On {problem.Title}, {string.Join("; ", analysis.Ranking.Take(2).Select(placing => $"{placing.Algorithm} has {Mean(problem[placing.Algorithm]!)}"))}.";

        static string Mean(Sample sample) =>
            sample.Measures.Count == 0
                ? "no feasible run"
                : $"a mean {(sample.Cell.BestKnown is null ? "value" : "error")} of "
                    + $"{Measure(sample.Cell, sample.Summary.Mean)}"
                    + (
                        sample.FeasibleRate < 1
                            ? $" in the {Percent(sample.FeasibleRate)} of its runs that are feasible"
                            : ""
                    );
    }

    private static IEnumerable<string> CaveatsOf(Comparison analysis)
    {
        var planned = analysis.Samples.Sum(sample => (long)analysis.Results.PlannedRuns(sample.Cell));
        if (analysis.Samples.Sum(sample => (long)sample.Missing.Count) is var missing and > 0)
        {
            yield return $"The experiment is unfinished: {Number(planned - missing, "N0")} of {Count(planned, "run")} ended so far.";
        }

        if (Tell(sample => sample.Failures.Count) is { } failed)
        {
            yield return $"{failed} failed, and no statistic counts a failed run.";
        }

        if (Tell(sample => sample.WithoutValue) is { } empty)
        {
            yield return $"{empty} found no point with a finite value, which ranks last.";
        }

        if (Tell(sample => sample.Count - sample.Measures.Count - sample.WithoutValue) is { } infeasible)
        {
            yield return $"{infeasible} ended infeasible. Such a run ranks after every feasible one, and is left out of the means.";
        }

        if (analysis.Ranking.Count > 0 && analysis.Algorithms.Except(analysis.Contenders).ToList() is [_, ..] absent)
        {
            yield return $"The ranking leaves out {List(absent)}, for want of results.";
        }

        if (analysis.Ranking.Count > 0 && analysis.Problems.Except(analysis.CommonProblems).ToList() is [_, ..] partial)
        {
            yield return $"The ranking leaves out {List(partial.Select(problem => problem.Title))}, where not every algorithm has a result.";
        }

        string? Tell(Func<Sample, int> count) =>
            analysis.Samples.Where(sample => count(sample) > 0).ToList() is [_, ..] hit
                ? $"{Count(hit.Sum(count), "run")} of "
                    + $"{List(hit.Select(sample => sample.Cell.Key.Algorithm).Distinct())}"
                : null;
    }
}
