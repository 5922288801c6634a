using Swarm.Analysis.Fronts;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Statistics;

/// <summary>A <see cref="Decision"/> in words.</summary>
/// <param name="Headline">One sentence.</param>
/// <param name="Reasons">The figures behind it.</param>
internal sealed record Verdict(string Headline, IReadOnlyList<string> Reasons)
{
    /// <summary>
    /// What makes the answer provisional: runs that are missing or failed, and what was left out for it.
    /// </summary>
    public IReadOnlyList<string> Caveats { get; init; } = [];

    public static Verdict Of(Comparison analysis)
    {
        analysis = analysis.Marked;
        var decision = Decision.Of(analysis);
        var reasons = decision.Basis switch
        {
            Basis.OneAlgorithm => Successes(analysis),
            Basis.TooFewRuns => [Standings(analysis), WhatATestTakes],
            Basis.RankSumTests => [Standings(analysis), .. RankSums(decision, analysis.CommonProblems.Count)],
            Basis.SignedRankTest => [Standings(analysis), SignedRanks(decision), RunnerUp(analysis)],
            Basis.FriedmanTest => [Standings(analysis), .. Friedman(decision, analysis.Friedman!), RunnerUp(analysis)],
            _ => [],
        };
        return new(HeadlineOf(decision, analysis), [.. reasons, .. FrontWording.Method(analysis)])
        {
            Caveats = [.. Statistics.Caveats.Of(analysis), .. FrontWording.Caveats(analysis)],
        };
    }

    private static string WhatATestTakes =>
        $"A test takes at least {RankSumTest.FewestRuns} runs of each algorithm, or {SignedRankTest.FewestPairs} "
        + "problems.";

    private static string HeadlineOf(Decision decision, Comparison analysis) =>
        decision.Basis switch
        {
            Basis.NoResults => "No run has a result yet.",
            Basis.OneAlgorithm => $"Only {analysis.Contenders[0]} has results, so there is nothing to compare.",
            Basis.NoCommonProblem => "No problem has results of every algorithm yet, so there is no ranking.",
            Basis.AllTie when analysis.CommonProblems is [var only] =>
                $"No algorithm is best: they tie on {only.Title}.",
            Basis.AllTie => "No algorithm is best: they tie on every problem.",
            Basis.TooFewRuns =>
                $"{RanksFirst(decision)}, but there are too few runs to tell whether that is significant.",
            _ when decision.Leaders.Count > 1 => $"{RanksFirst(decision)}.",
            _ => Lead(decision, analysis.CommonProblems.Count),
        };

    private static string RanksFirst(Decision decision) =>
        decision.Leaders is [var leader] ? $"{leader} ranks first" : $"{List(decision.Leaders)} share the first rank";

    private static string Lead(Decision decision, int problems)
    {
        if (decision.RivalsWhere(rival => rival.Outcome != Outcome.Win) is [_, ..] close)
        {
            var overall = decision.Basis == Basis.RankSumTests && problems > 1 ? " overall" : "";
            return $"{RanksFirst(decision)}, but is not significantly better than {List(close)}{overall}.";
        }

        var beaten = decision.Rivals is [var only] ? only.Algorithm : "every other algorithm";
        var where = decision.Rivals.Any(rival => rival.Tally?.Wins < problems) ? " on at least one problem" : "";
        return $"{decision.Leaders[0]} is best, and significantly better than {beaten}{where}.";
    }

    private static List<string> Successes(Comparison analysis)
    {
        var known = analysis.Samples.Where(sample => sample.Cell.BestKnown is not null).ToList();
        var (runs, successes) = (known.Sum(sample => sample.Count), known.Sum(sample => sample.Successes));
        return runs == 0
            ? []
            : [$"It reached the best known value, or the target, in {successes} of {Count(runs, "run")}."];
    }

    /// <summary>The best two: their means on a single problem, or else their mean ranks.</summary>
    private static string Standings(Comparison analysis)
    {
        var ((first, firstRank, _), (second, secondRank, _)) = (analysis.Ranking[0], analysis.Ranking[1]);
        return analysis.CommonProblems is [var problem]
            ? $"On {problem.Title}, {first} has {Mean(problem[first]!)}; {second} has {Mean(problem[second]!)}."
            : $"Over {Count(analysis.CommonProblems.Count, "problem")}, {first} has a mean rank of "
                + $"{Number(firstRank, "0.00")}, and {second} of {Number(secondRank, "0.00")}.";
    }

    private static string Mean(Sample sample)
    {
        var share =
            sample.FeasibleRate < 1 ? $" in the {Percent(sample.FeasibleRate)} of its runs that are feasible" : "";
        return sample.Measures.Count == 0
            ? "no feasible run"
            : $"a mean {MeasureName(sample.Cell)} of {Measure(sample.Cell, sample.Summary.Mean)}{share}";
    }

    private static IEnumerable<string> RankSums(Decision decision, int problems)
    {
        foreach (var alike in decision.Rivals.GroupBy(rival => rival.Tally!, rival => rival.Algorithm))
        {
            yield return Against(decision.Leaders[0], List(alike), alike.Key, problems);
        }

        var tests = decision.Rivals.Sum(rival => rival.Tally!.Tested);
        yield return decision.Rivals is [var only] && problems == 1
            ? $"The rank-sum test gives p = {P(only.P)}."
            : $"That is by rank-sum tests of the runs, with Holm's correction for {Count(tests, "test")}.";
        if (problems > 1)
        {
            yield return $"There are too few problems for a test across them: that takes {SignedRankTest.FewestPairs}.";
        }
    }

    private static string Against(string leader, string rivals, Tally tally, int problems) =>
        tally switch
        {
            { Tested: 0 } => $"There are too few runs to test {leader} against {rivals}.",
            { Wins: 0, Losses: 0 } => $"{leader} does not differ significantly from {rivals}.",
            { Wins: 1 } when problems == 1 => $"{leader} is significantly better than {rivals}.",
            _ when problems == 1 => $"{leader} is significantly worse than {rivals} in most runs, despite its mean.",
            _ => $"{leader} is significantly better than {rivals} on {tally.Wins} of {problems} problems, and worse "
                + $"on {(tally.Losses == 0 ? "none" : tally.Losses)}.",
        };

    private static string SignedRanks(Decision decision)
    {
        var rival = decision.Rivals[0];
        var upset = rival.Outcome == Outcome.Loss ? $", in favour of {rival.Algorithm}, whose wins are the larger" : "";
        return $"The signed-rank test across the problems gives p = {P(rival.P)}{upset}.";
    }

    private static IEnumerable<string> Friedman(Decision decision, FriedmanTest test)
    {
        var finding =
            test.P < Significance.Level ? "that the algorithms differ" : "no difference between the algorithms";
        yield return $"Friedman's test finds {finding} (p = {P(test.P)}).";

        var beaten = decision.Rivals.Where(rival => rival.Outcome == Outcome.Win).ToList();
        if (beaten.Count > 0)
        {
            var names = List(beaten.Select(rival => rival.Algorithm));
            var p = $"p {(beaten.Count == 1 ? "=" : "at most")} {P(beaten.Max(rival => rival.P))}";
            yield return $"With Holm's correction, {decision.Leaders[0]} is significantly better than {names} ({p}).";
        }
    }

    private static string RunnerUp(Comparison analysis)
    {
        var (leader, next) = (analysis.Ranking[0].Algorithm, analysis.Ranking[1].Algorithm);
        var tally = analysis.Tally(leader, next);
        return tally.Tested == 0
            ? $"There are too few runs to test single problems: that takes {RankSumTest.FewestRuns} of each algorithm."
            : $"Problem by problem, {leader} beats {next} on {tally.Wins}, ties on {tally.Ties} and loses on "
                + $"{tally.Losses} (rank-sum tests).";
    }
}
