using System.Globalization;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Tests.Statistics;
using Swarm.Studies.Reproduction;

namespace Swarm.Studies.Tests;

public class VerdictTests
{
    // Mean 100, standard deviation 1.58.
    private static readonly double[] Ours = [98, 99, 100, 101, 102];

    [Theory]
    [InlineData("101.000", "1.58", "Agrees")]
    [InlineData("90.000", "1.58", "Worse")]
    [InlineData("110.000", "1.58", "Better")]
    [InlineData("110.000", "30", "Agrees")]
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
            Comparison.Of(results.Results)
        )[0];
        Assert.Equal(3 * 0.01707, first.P, 1e-4);
        Assert.Equal(Agreement.Agrees, first.Agreement);
    }

    [Theory]
    [InlineData("1.00E+02", "Agrees")]
    [InlineData("1.0000E+02", "Worse")]
    public void Printed_rounding_is_allowed_for(string mean, string verdict) =>
        Assert.Equal(verdict, Judge(Row(mean, "0"), [100.4, 100.4, 100.4001]).Agreement.ToString());

    [Fact]
    public void Errors_under_the_competitions_limit_are_alike() =>
        Assert.Equal(Agreement.Agrees, Judge(Row("0", "0"), [3e-9, 3e-9, 3.1e-9]).Agreement);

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
                Assert.Contains(one.Reason, Judge(one.Row).Reason);
            }
        );
    }

    [Fact]
    public void The_report_marks_the_published_figure_as_impossible_and_only_a_lacking_algorithm_as_published_only()
    {
        var row = Row("-0.5", "1");
        var verdicts = RowJudge.Judge(
            [row, Row("7", "1") with { Dimension = 30 }, row with { Algorithm = "other" }],
            Comparison.Of(new MadeResults().Add("a", "s/f1", Ours).Results)
        );
        var sections = ReproductionReport.Sections(new PaperSection { Citation = "A paper" }, "a", verdicts, []);

        Assert.Equal(["a", "a", "other (published only)"], sections[0].Tables[0].Rows.Select(line => line[0].Text));
        Assert.Equal(
            [("-0.5 (impossible)", "1.00e+02"), ("7", "not run")],
            sections[1].Tables[0].Rows.Select(line => (line[1].Text, line[1].Detail))
        );
    }

    private static PublishedRow Row(string mean, string deviation) =>
        new("a", "s/f1", 10)
        {
            IsError = true,
            Runs = 5,
            Mean = Printed(mean),
            Deviation = Printed(deviation),
        };

    private static RowVerdict Judge(PublishedRow row, double[]? ours = null) =>
        RowJudge.Judge([row], Comparison.Of(new MadeResults().Add("a", "s/f1", ours ?? Ours).Results))[0];

    private static PrintedNumber Printed(string text) =>
        text.Length == 0 ? null : PrintedNumber.Of(text, double.Parse(text, CultureInfo.InvariantCulture));
}
