using System.Globalization;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Tests.Statistics;
using Swarm.Results;
using Swarm.Studies.Reproduction;
using Swarm.Studies.Reproduction.Verdicts;

namespace Swarm.Studies.Tests;

public class VerdictTests
{
    // Mean 100, standard deviation 1.58.
    private static readonly double[] Ours = [98, 99, 100, 101, 102];

    [Theory]
    [InlineData("100.000", "1.58", "Agrees")]
    [InlineData("90.000", "1.58", "Worse")]
    [InlineData("110.000", "1.58", "Better")]
    // The doubt is t(4)·30/√5 = 28.6, and the margin one deviation.
    [InlineData("101.000", "30", "Agrees")]
    [InlineData("102.000", "30", "Undecided")]
    public void A_gap_counts_against_both_deviations(string mean, string deviation, string verdict) =>
        Assert.Equal(verdict, Judge(Row(mean, deviation)).Agreement.ToString());

    // With equal deviations and five runs each, a gap of 3 is t = 3.00 on 8 degrees of freedom: p = 0.01707 in the
    // tables.
    [Fact]
    public void A_lone_row_has_Welchs_p_and_among_many_it_is_corrected()
    {
        var row = Row("97.000000", "1.5811388");
        Assert.Equal(0.01707, Judge(row).P, 1e-5);
        Assert.Equal(Agreement.Worse, Judge(row).Agreement);

        string[] problems = ["s/f1", "s/f2", "s/f3"];
        var results = problems.Aggregate(new MadeResults(), (made, problem) => made.Add("a", problem, Ours));
        var first = RowJudge.Judge(
            [row, .. problems[1..].Select(problem => Row("100.000", "1.58") with { Problem = problem })],
            Comparison.Of(results.Results),
            ProtocolOf(results)
        )[0];
        Assert.Equal(3 * 0.01707, first.P, 1e-4);
        Assert.Equal(Agreement.Agrees, first.Agreement);
    }

    [Theory]
    [InlineData("1.00E+02", "Agrees")]
    [InlineData("1.0000E+02", "Worse")]
    public void Printed_rounding_is_allowed_for(string mean, string verdict) =>
        Assert.Equal(verdict, Judge(Row(mean, "0"), [100.4, 100.4, 100.4, 100.4, 100.4001]).Agreement.ToString());

    [Fact]
    public void Errors_under_the_competitions_limit_are_alike() =>
        Assert.Equal(Agreement.Agrees, Judge(Row("0", "0"), [3e-9, 3e-9, 3e-9, 3e-9, 3.1e-9]).Agreement);

    [Fact]
    public void What_cannot_be_compared_says_why()
    {
        var row = Row("100", "1");
        (PublishedRow Row, string Reason)[] cases =
        [
            (Row("-0.5", "1"), "impossible"),
            (row with { Note = "SUSPECT: a misprint" }, "suspect"),
            (row with { Algorithm = "other" }, "published column only"),
            (row with { Dimension = 30 }, "not run"),
            (row with { Budget = 5 }, "published for 5 evaluations"),
        ];
        Assert.All(
            cases,
            one =>
            {
                Assert.Equal(Agreement.CannotCompare, Judge(one.Row).Agreement);
                Assert.Contains(one.Reason, VerdictWording.Reason(Judge(one.Row)));
            }
        );
    }

    [Fact]
    public void The_report_marks_the_published_figure_as_impossible_and_only_a_lacking_algorithm_as_published_only()
    {
        var row = Row("-0.5", "1");
        var made = new MadeResults().Add("a", "s/f1", Ours);
        var verdicts = RowJudge.Judge(
            [row, Row("7", "1") with { Dimension = 30 }, row with { Algorithm = "other" }],
            Comparison.Of(made.Results),
            ProtocolOf(made)
        );
        var (paper, judgement) = (new PaperSection { Citation = "A paper" }, new Judgement("a", verdicts, []));
        var sections = new[]
        {
            ReproductionReport.Overview(paper, judgement),
            ReproductionReport.RowByRow(paper, judgement),
        };

        Assert.Equal(["a", "a", "other (published only)"], sections[0].Tables[0].Rows.Select(line => line[0].Text));
        Assert.Equal(
            [("-0.5 (impossible)", "1.00e+02"), ("7", "not run")],
            sections[1].Tables[0].Rows.Select(line => (line[1].Text, line[1].Detail))
        );
    }

    [Fact]
    public void Two_runs_give_no_verdict_and_one_wild_run_earns_no_agreement()
    {
        Assert.Equal(Obstacle.TooFewRuns, Judge(Row("0.00125", "0.001"), [1, 915]).Obstacle);
        Assert.Equal(Agreement.Undecided, Judge(Row("0.00125", "0.001"), [0, 0, 0, 0, 2290]).Agreement);
        Assert.Equal(Agreement.Undecided, Judge(Row("0.00125", ""), [0, 0, 0, 0, 2290]).Agreement);
    }

    [Fact]
    public void A_row_without_a_budget_has_that_of_the_study_as_written()
    {
        var row = Row("100", "1.58");
        Assert.Equal(Obstacle.OtherBudget, Judge(row, paper: cell => cell with { Budget = 5000 }).Obstacle);
        Assert.Equal(Obstacle.CutShort, Judge(row, paper: cell => cell with { TargetError = 1 }).Obstacle);
    }

    [Theory]
    [InlineData(19, 30, "SignedRank", "Agrees")]
    [InlineData(16, 30, "SignedRank", "Undecided")]
    [InlineData(5, 30, "SignedRank", "Better")]
    [InlineData(19, 30, "RankSum", "Worse")]
    [InlineData(19, 10, "RankSum", "Undecided")]
    [InlineData(19, 9, "SignedRank", "CannotCompare")]
    public void A_count_goes_by_the_papers_test_and_needs_enough_runs(int count, int runs, string test, string verdict)
    {
        var judged = Count(count, runs, Enum.Parse<ProblemTest>(test));

        Assert.Equal(verdict, judged.Agreement.ToString());
        Assert.Equal("20/0/0", judged.Tallies[ProblemTest.SignedRank].ToString());
        Assert.Equal("0/20/0", judged.Tallies[ProblemTest.RankSum].ToString());
    }

    [Fact]
    public void A_count_under_another_budget_gets_no_verdict() =>
        Assert.Equal(Obstacle.OtherBudget, Count(20, 30, ProblemTest.SignedRank, budget: 5000).Obstacle);

    // Fisher's tea tasting: 3 of 4 against 1 of 4 has p = 34/70.
    [Fact]
    public void Counts_are_compared_by_Fishers_test() => Assert.Equal(34.0 / 70, ClaimJudge.Fisher(3, 4, 1, 4), 1e-12);

    private static PublishedRow Row(string mean, string deviation) =>
        new("a", "s/f1", 10)
        {
            IsError = true,
            Runs = 5,
            Mean = Printed(mean),
            Deviation = Printed(deviation),
        };

    private static Protocol ProtocolOf(MadeResults made, Func<CellInfo, CellInfo>? change = null) =>
        new(made.Results.Cells.Select(change ?? (cell => cell)), 30, _ => MadeResults.Budget);

    private static RowVerdict Judge(PublishedRow row, double[]? ours = null, Func<CellInfo, CellInfo>? paper = null)
    {
        var made = new MadeResults().Add("a", "s/f1", ours ?? Ours);
        return RowJudge.Judge([row], Comparison.Of(made.Results), ProtocolOf(made, paper))[0];
    }

    // On 20 problems each run of a is a hair better than the run of b that has its number.
    private static ClaimVerdict Count(int published, int runs, ProblemTest test, long budget = MadeResults.Budget)
    {
        var made = new MadeResults();
        foreach (var (algorithm, lag) in new[] { ("a", 0), ("b", 0.01) })
        {
            double[] values = [.. Enumerable.Range(1, runs).Select(run => run * (1 + lag))];
            Enumerable.Range(1, 20).ToList().ForEach(k => made.Add(algorithm, $"s/f{k}", values));
        }

        var claim = new Claim { Algorithm = "a", Against = ["b"], Published = published };
        var paper = new PaperSection { Citation = "A paper", Test = test, Claims = [claim] };
        var protocol = ProtocolOf(made, cell => cell with { Budget = budget });
        return ClaimJudge.Judge(paper, Comparison.Of(made.Results), protocol)[0];
    }

    private static PrintedNumber Printed(string text) =>
        text.Length == 0 ? null : PrintedNumber.Of(text, double.Parse(text, CultureInfo.InvariantCulture));
}
