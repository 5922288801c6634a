using Swarm.Analysis.Statistics;
using static Swarm.Experiments.Tests.Statistics.MadeResults;

namespace Swarm.Experiments.Tests.Statistics;

public class AnalysisTests
{
    [Fact]
    public void Runs_rank_by_feasibility_then_violation_then_error()
    {
        var cell = Cell("a", "p");
        var runs = new[]
        {
            Run(-0.5),
            Run(9e-9),
            Run(-9e-9),
            Run(1e-8),
            Run(1e9),
            Run(7, violation: 0.1),
            Run(-7, violation: 2),
            Run(double.NaN),
            Run(double.NaN),
        };
        Assert.Equal([1, 2.5, 2.5, 4, 5, 6, 7, 8.5, 8.5], Ranks.Of(runs.Select(run => Standing.Of(cell, run))).Values);
    }

    [Fact]
    public void Runs_that_reach_the_target_tie_and_succeed()
    {
        var cell = Cell("a", "p") with { TargetError = 0.1 };
        var analysis = Comparison.Of(new MadeResults().Add(cell, 0.1, 0.02, 0.3, 0.4).Results);
        Assert.Equal([1.5, 1.5, 3, 4], Ranks.Of(analysis.Samples[0].Standings).Values);
        Assert.Equal(0.5, analysis.Samples[0].SuccessRate);
    }

    [Theory]
    [InlineData(null, 9, 6, double.NaN)]
    [InlineData(9.0, 0, 3, 0.25)]
    public void On_a_maximised_problem_higher_is_better(
        double? bestKnown,
        double best,
        double worst,
        double successRate
    )
    {
        var analysis = Comparison.Of(
            new MadeResults()
                .Add(Cell("low", "p") with { Maximize = true, BestKnown = bestKnown }, 1, 2, 3, 4)
                .Add(Cell("high", "p") with { Maximize = true, BestKnown = bestKnown }, 6, 7, 8, 9)
                .Results
        );
        var high = analysis.Samples[1];
        Assert.Equal([best, worst, successRate], [high.Summary.Best, high.Summary.Worst, high.SuccessRate]);
        Assert.Equal("high is best, and significantly better than low.", Verdict.Of(analysis).Headline);
    }

    [Fact]
    public void Infeasible_runs_stay_out_of_the_mean_and_cost_the_rank()
    {
        var analysis = Comparison.Of(
            new MadeResults()
                .AddRuns(Cell("cheat", "p"), Run(1), Run(-50, violation: 1))
                .AddRuns(Cell("far", "p"), Run(0, violation: 9), Run(double.NaN))
                .AddRuns(Cell("near", "p"), Run(5, violation: 1), Run(5, violation: 2))
                .Add("sound", "p", 8, 9)
                .Results
        );
        Assert.Equal(["sound", "cheat", "near", "far"], analysis.Ranking.Select(placing => placing.Algorithm));
        Assert.Equal(
            [1, 0.5, 0],
            [analysis.Samples[0].Summary.Mean, analysis.Samples[0].FeasibleRate, analysis.Samples[0].SuccessRate]
        );
        Assert.Equal(1, analysis.SignedRank("sound", "cheat").Lower);
    }

    [Fact]
    public void Tallies_count_the_problems_that_could_be_tested()
    {
        var analysis = Comparison.Of(
            new MadeResults()
                .Add("a", "won", 1, 2, 3, 4)
                .Add("a", "also won", 1, 2, 3, 4)
                .Add("a", "solved", 0, 1e-9, 0, 0)
                .Add("a", "lost", 5, 6, 7, 8)
                .Add("a", "short", 1)
                .Add("b", "won", 5, 6, 7, 8)
                .Add("b", "also won", 5, 6, 7, 8)
                .Add("b", "solved", 2e-9, 3e-9, 4e-9, 5e-9)
                .Add("b", "lost", 1, 2, 3, 4)
                .Add("b", "short", 2)
                .Results
        );
        Assert.Equal((new Tally(2, 1, 1), new Tally(1, 1, 2)), (analysis.Tally("a", "b"), analysis.Tally("b", "a")));
    }

    [Theory]
    [InlineData("a", 1, 5, "Only a has results, so there is nothing to compare.")]
    [InlineData("ab", 1, 0, "No run has a result yet.")]
    [InlineData("ab", 5, 3, "a ranks first, but there are too few runs to tell whether that is significant.")]
    [InlineData("ab", 6, 1, "a is best, and significantly better than b.")]
    [InlineData("abc", 2, 10, "a is best, and significantly better than every other algorithm.")]
    [InlineData("abc", 1, 4, "a ranks first, but is not significantly better than b and c.")]
    [InlineData("abc", 6, 5, "a ranks first, but is not significantly better than b.")]
    [InlineData("abc", 8, 5, "a is best, and significantly better than every other algorithm.")]
    public void The_verdict_claims_what_the_tests_bear_out(
        string algorithms,
        int problems,
        int runs,
        string headline
    ) =>
        Assert.Equal(
            headline,
            Verdict
                .Of(
                    Comparison.Of(
                        new MadeResults().AddGrid(algorithms.Select(letter => $"{letter}"), problems, runs).Results
                    )
                )
                .Headline
        );

    [Fact]
    public void A_tie_names_no_winner()
    {
        var results = new MadeResults().Add("a", "p", 0, 0, 0, 0).Add("b", "p", 1e-9, 0, 0, 0);
        Assert.Equal("No algorithm is best: they tie on p D=10.", Verdict.Of(Comparison.Of(results.Results)).Headline);
        Assert.Equal(
            "a and b share the first rank.",
            Verdict.Of(Comparison.Of(results.Add("c", "p", 1, 2, 3, 4).Results)).Headline
        );
    }

    [Fact]
    public void An_unfinished_experiment_is_ranked_on_what_all_have_run_and_says_so()
    {
        var analysis = Comparison.Of(
            new MadeResults()
                .Add("a", "p", 2, 2)
                .Add("a", "q", 1, 1)
                .Add("b", "p", 1)
                .Add("b", "q")
                .AddRuns(Cell("broken", "p"), null, null)
                .AddRuns(Cell("broken", "q"), null, null)
                .Results
        );
        Assert.Equal(["b", "a"], analysis.Ranking.Select(placing => placing.Algorithm));
        Assert.Equal(
            [
                "The experiment is unfinished: 9 of 12 runs ended so far.",
                "4 runs of broken failed, and no statistic counts a failed run.",
                "The ranking leaves out broken, for want of results.",
                "The ranking leaves out q D=10, where not every algorithm has a result.",
            ],
            Verdict.Of(analysis).Caveats
        );
    }

    // By hand. SE: a = 0.1·10 + 0.2·40 = 9, b = 0.1·20 + 0.2·5 = 3. SR: a = 0.1·1 + 0.2·2 = 0.5, b = 0.4. F2 does not
    // count.
    [Fact]
    public void The_CEC2017_score_weighs_errors_and_ranks_by_dimension()
    {
        var scores = Assert.Single(
            CecScores.Of(
                Comparison.Of(
                    new MadeResults()
                        .Add("a", "cec2017/f1", 5, 15)
                        .Add(Cell("a", "cec2017/f1", 30), 40)
                        .Add("a", "cec2017/f2", 1)
                        .Add("b", "cec2017/f1", 20)
                        .Add(Cell("b", "cec2017/f1", 30), 5)
                        .Add("b", "cec2017/f2", 1e9)
                        .Results
                )
            )
        );
        Assert.Equal(
            [2, (50 * 3 / 9.0) + (50 * 0.4 / 0.5), 100],
            [scores.Problems, scores.Scores["a"], scores.Scores["b"]],
            Close.Enough
        );
    }

    // By hand. From the best: b at 100 evaluations (rank 6), a at 200 (5), a and b with error 1 (3.5 each), a with 2
    // (2), b with 3 (1). Each sum less 6.
    [Fact]
    public void The_CEC2022_score_ranks_solving_runs_by_their_speed()
    {
        var scores = Assert.Single(
            CecScores.Of(
                Comparison.Of(
                    new MadeResults()
                        .AddRuns(Cell("a", "cec2022/f1"), Run(0, foundAt: 200), Run(1), Run(2))
                        .AddRuns(Cell("b", "cec2022/f1"), Run(5e-9, foundAt: 100), Run(1), Run(3))
                        .AddRuns(Cell("a", "cec2022/f2"), Run(0, foundAt: 9), Run(0, foundAt: 9), Run(0, foundAt: 9))
                        .AddRuns(Cell("b", "cec2022/f2"), Run(0, foundAt: 8), Run(0, foundAt: 8), Run(0, foundAt: 8))
                        .Results
                )
            )
        );
        Assert.Equal([4.5 + 0, 4.5 + 9], [scores.Scores["a"], scores.Scores["b"]]);
    }
}
