using Swarm.Analysis.Statistics;
using Swarm.Results;
using Swarm.Tuning.Racing;
using static Swarm.Experiments.Tests.Statistics.MadeResults;

namespace Swarm.Experiments.Tests.Statistics;

public class TieTests
{
    private const double Plain = 2300;
    private const double NextDouble = 2300.0000000000005;

    // The errors differ by 4e-7 of their size, but the values by 4e-13 of theirs.
    [Fact]
    public void A_race_ties_by_the_size_of_the_value_as_a_report_does()
    {
        var scoring = new Scoring(Cell("a", "p") with { BestKnown = 1000 });
        var tied = Scoring.Tie(scoring.Of([Run(1000.001), Run(1000.001 + 4e-10), Run(1000.002), null]));
        Assert.Equal([1.5, 1.5, 3, 4], Ranks.Of(tied).Values);
    }

    [Theory]
    [InlineData(6e-7, 5e-8, null, true)]
    [InlineData(6.0, 5.9999, null, true)]
    [InlineData(6.0, 5.9999, 1e-4, false)]
    [InlineData(0.01, 0.0099, 1e-4, false)]
    [InlineData(6e-7, 5e-8, 1e-4, true)]
    [InlineData(0.0, -1e-15, null, false)]
    [InlineData(0.0, -1e-7, null, true)]
    [InlineData(9.8249e-4, 9.82486e-4, null, false)]
    [InlineData(15444.1875, 15444.187, null, false)]
    public void Rounding_and_tolerance_do_not_beat_the_best_known_value(
        double best,
        double result,
        double? tolerance,
        bool beats
    )
    {
        Assert.Equal(beats, new KnownBest(best, Maximize: false, tolerance).IsBeatenBy(result));
        Assert.Equal(beats, new KnownBest(-best, Maximize: true, tolerance).IsBeatenBy(-result));
    }

    // What jso and l-shade reach on cec2017/f22 at D = 10. Taken at face value, the rank-sum test gives p = 0.002.
    [Fact]
    public void Values_one_bit_apart_tie_in_every_test_and_rank()
    {
        var made = new MadeResults();
        for (var function = 22; function < 28; function++)
        {
            made.Add(Cec("jso", function), [.. Enumerable.Repeat(Plain, 22), .. Enumerable.Repeat(NextDouble, 8)]);
            made.Add(Cec("l-shade", function), [.. Enumerable.Repeat(Plain, 10), .. Enumerable.Repeat(NextDouble, 20)]);
        }

        var analysis = Comparison.Of(made.Results);
        var test = analysis.Problems[0].Test("jso", "l-shade");
        Assert.Equal([1, 0.5], [test.P, test.A12]);
        Assert.Equal([1.5, 1.5], analysis.Friedman!.MeanRanks);
        Assert.Equal(1, analysis.SignedRank("jso", "l-shade").P);
        Assert.Equal([100, 100], CecScores.Of(analysis)[0].Scores.Values);
        Assert.Equal(Basis.AllTie, Decision.Of(analysis).Basis);
        Assert.Equal(1, WelchTest.Of(Plain, 0, 30, NextDouble, 0, 30).P);
        Assert.Equal(
            1,
            RankSumTest.Of([Plain, Plain, Plain, Plain], [NextDouble, NextDouble, NextDouble, NextDouble]).P
        );
    }

    [Theory]
    [InlineData(2200.0, 2200.00001, 2200.0000100000005, true)]
    [InlineData(2200.0, 2300, 2300.00000001, false)]
    [InlineData(null, 1e-30, 1e-20, false)]
    [InlineData(null, -0.3, -0.30000000000000004, true)]
    public void Rounding_goes_by_the_size_of_the_value_and_not_of_the_error(double? best, double a, double b, bool tie)
    {
        var made = new MadeResults()
            .Add(Cell("a", "p") with { BestKnown = best }, a)
            .Add(Cell("b", "p") with { BestKnown = best }, b);
        Assert.Equal(tie ? 1.5 : 1, Comparison.Of(made.Results).Problems[0].Ranks["a"]);
    }

    [Fact]
    public void The_least_violation_is_no_tie_with_none()
    {
        var made = new MadeResults().AddRuns(Cell("a", "p"), Run(1, violation: 1e-300)).Add("b", "p", 1);
        Assert.Equal(2, Comparison.Of(made.Results).Problems[0].Ranks["a"]);
    }

    [Fact]
    public void Ties_are_transitive_keep_the_order_and_ignore_the_order_given()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            double[] numbers = [.. Enumerable.Range(0, 12).Select(_ => 1 + (random.Next(40) * 0.3e-12))];
            var tied = Rounding.Tie(numbers);
            Assert.Equal(tied.Reverse(), Rounding.Tie([.. numbers.Reverse()]));
            foreach (var (i, j) in from i in Enumerable.Range(0, 12) from j in Enumerable.Range(0, 12) select (i, j))
            {
                Assert.True(numbers[i] > numbers[j] || tied[i] <= tied[j]);
                Assert.True(Math.Abs(numbers[i] - numbers[j]) > 1e-12 || tied[i] == tied[j]);
            }
        }

        Assert.Equal([1, 1, 1, 1 + 3e-12], Rounding.Tie([1, 1 + 0.8e-12, 1 + 1.6e-12, 1 + 3e-12]));
    }

    private static CellInfo Cec(string algorithm, int function) =>
        Cell(algorithm, $"cec2017/f{function}") with
        {
            BestKnown = 2200,
        };
}
