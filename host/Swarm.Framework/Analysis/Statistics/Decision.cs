namespace Swarm.Analysis.Statistics;

/// <summary>What a decision rests on, or why there is none.</summary>
internal enum Basis
{
    NoResults,
    OneAlgorithm,
    NoCommonProblem,
    AllTie,
    TooFewRuns,

    /// <summary>There are few problems, so the runs on each must decide.</summary>
    RankSumTests,

    /// <summary>Two algorithms, across the problems.</summary>
    SignedRankTest,

    /// <summary>More algorithms, across the problems.</summary>
    FriedmanTest,
}

/// <summary>How the leader fares against another algorithm.</summary>
/// <param name="Algorithm">The other.</param>
/// <param name="Outcome">A win means that the leader is significantly better.</param>
/// <param name="P">Corrected for the other tests; the least, where there is one for each problem.</param>
/// <param name="Tally">The leader's corrected wins, ties and losses, where the runs decide.</param>
internal sealed record Rival(string Algorithm, Outcome Outcome, double P, Tally? Tally = null);

/// <summary>Which algorithm is best, and over whom that is significant. <see cref="Verdict"/> words it.</summary>
internal sealed record Decision(Basis Basis)
{
    /// <summary>
    /// Those that share the best mean rank. The first is the leader, against whom all others are tested.
    /// </summary>
    public IReadOnlyList<string> Leaders { get; private init; } = [];

    /// <summary>All but the leader, by rank.</summary>
    public IReadOnlyList<Rival> Rivals { get; private init; } = [];

    public static Decision Of(Comparison analysis)
    {
        var ranking = analysis.Ranking;
        if (ranking.Count == 0)
        {
            return new(
                analysis.Contenders.Count switch
                {
                    0 => Basis.NoResults,
                    1 => Basis.OneAlgorithm,
                    _ => Basis.NoCommonProblem,
                }
            );
        }

        if (analysis.CommonProblems.All(problem => problem.Ranks.Values.Distinct().Count() == 1))
        {
            return new(Basis.AllTie);
        }

        var decision =
            !analysis.TestsAcrossProblems ? ByRankSums(analysis)
            : ranking.Count == 2 ? BySignedRanks(analysis)
            : ByFriedman(analysis);
        var leaders = ranking.TakeWhile(placing => placing.MeanRank == ranking[0].MeanRank);
        return decision with { Leaders = [.. leaders.Select(placing => placing.Algorithm)] };
    }

    public List<string> RivalsWhere(Func<Rival, bool> keep) => [.. Rivals.Where(keep).Select(rival => rival.Algorithm)];

    private static Decision BySignedRanks(Comparison analysis)
    {
        var rival = analysis.Ranking[1].Algorithm;
        var test = analysis.SignedRank(analysis.Ranking[0].Algorithm, rival);
        return new(Basis.SignedRankTest) { Rivals = [new(rival, test.Outcome, test.P)] };
    }

    /// <summary>A rival is beaten only if Friedman's test first finds any difference.</summary>
    private static Decision ByFriedman(Comparison analysis)
    {
        return new(Basis.FriedmanTest) { Rivals = [.. analysis.Ranking.Skip(1).Select(Judge)] };

        Rival Judge(Placing placing)
        {
            var outcome = Significance.Judge(Math.Max(analysis.Friedman!.P, placing.HolmP), firstIsLower: true);
            return new(placing.Algorithm, outcome, placing.HolmP);
        }
    }

    /// <summary>
    /// The leader beats a rival if, after Holm's correction of all tests, it wins somewhere and loses nowhere.
    /// </summary>
    private static Decision ByRankSums(Comparison analysis)
    {
        var (leader, problems) = (analysis.Ranking[0].Algorithm, analysis.CommonProblems);
        var rivals = analysis.Ranking.Skip(1).Select(placing => placing.Algorithm).ToList();
        var tests = rivals.SelectMany(rival => problems.Select(problem => problem.Test(leader, rival))).ToList();
        var p = Significance.Holm(tests.ConvertAll(test => test.Outcome == Outcome.TooFew ? double.NaN : test.P));
        return p.All(double.IsNaN)
            ? new(Basis.TooFewRuns)
            : new(Basis.RankSumTests) { Rivals = [.. rivals.Select(Judge)] };

        Rival Judge(string rival, int place)
        {
            var own = Enumerable.Range(place * problems.Count, problems.Count).ToList();
            var tally = Tally.Of(own.ConvertAll(k => Significance.Judge(p[k], tests[k].A12 > 0.5)));
            var least = own.Select(k => p[k]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Min();
            return new(rival, tally is { Wins: > 0, Losses: 0 } ? Outcome.Win : Outcome.Tie, least, tally);
        }
    }
}
