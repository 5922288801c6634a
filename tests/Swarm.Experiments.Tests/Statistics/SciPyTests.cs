using CsCheck;
using Swarm.Analysis.Statistics;

namespace Swarm.Experiments.Tests.Statistics;

/// <summary>The expected figures are those of SciPy 1.10 and NumPy, by the function that each test names.</summary>
public class SciPyTests
{
    [Fact]
    public void A_summary_agrees_with_mean_std_and_percentile()
    {
        double[] sample = [2, 4, 4, 4, 5, 5, 7, 9.5];
        var summary = Summary.Of(sample.Reverse());
        Assert.Equal(
            [5.0625, 2.274666380561585, 4.5, 2, 9.5],
            [summary.Mean, summary.StandardDeviation, summary.Median, summary.Best, summary.Worst],
            Close.Enough
        );
        Assert.Equal((4, 5.5), (Summary.Quantile(sample, 0.25), Summary.Quantile(sample, 0.75)));
    }

    [Fact]
    public void Equal_members_have_exactly_their_value_as_mean_and_no_spread() =>
        Assert.Equal(new Summary(51, 0.1, 0, 0.1, 0.1, 0.1), Summary.Of(Enumerable.Repeat(0.1, 51)));

    [Theory]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void The_spread_of_extreme_numbers_neither_overflows_nor_vanishes(double scale) =>
        Assert.Equal(1, Summary.Of([scale, 2 * scale, 3 * scale]).StandardDeviation / scale, Close.Enough);

    [Fact]
    public void One_member_has_no_spread_to_tell() => Assert.Equal(double.NaN, Summary.Of([3]).StandardDeviation);

    public static TheoryData<double[], double[], double, double> RankSums =>
        new()
        {
            { [1, 2, 3, 4], [5, 6, 7, 8], 0, 0.02857142857142857 },
            { [1, 2, 3], [4, 5, 6], 0, 0.1 },
            { [19, 22, 16, 29, 24], [20, 11, 17, 12], 17, 0.1111111111111111 },
            {
                [1.1, 3.2, 5.3, 7.4, 9.5],
                [.. Enumerable.Range(4, 40).Select(k => (double)k)],
                12,
                0.0003224858585040094
            },
            { [0, 0, 0, 1, 2], [0, 2, 3, 3, 4, 5], 4, 0.04866071503454326 },
            {
                [.. Enumerable.Range(1, 30).Select(k => (double)k)],
                [.. Enumerable.Range(1, 30).Select(k => k + 7.5)],
                253,
                0.003670893392450653
            },
            {
                [.. Enumerable.Range(0, 30).Select(k => k % 7.0)],
                [.. Enumerable.Range(0, 25).Select(k => (k % 5.0) + 2)],
                250,
                0.03324130335694762
            },
            {
                [.. Enumerable.Repeat(0.0, 51)],
                [.. Enumerable.Range(1, 51).Select(k => (double)k)],
                0,
                1.3905886961424435e-20
            },
            { [2, 2, 2, 2, 2], [2, 2, 2, 2, 2], 12.5, 1 },
        };

    [Theory]
    [MemberData(nameof(RankSums))]
    public void The_rank_sum_test_agrees_with_mannwhitneyu(double[] first, double[] second, double u, double p)
    {
        var test = RankSumTest.Of(first, second);
        Assert.Equal(u, test.U);
        Assert.Equal(1, test.P / p, Close.Enough);
        Assert.Equal(test.P, RankSumTest.Of(second, first).P);
    }

    [Fact]
    public void A12_is_the_share_of_pairs_won_with_ties_as_halves() =>
        Gen.Select(Gen.Int[0, 5].Array[1, 12], Gen.Int[0, 5].Array[1, 12])
            .Sample(
                (first, second) =>
                    Close.Enough.Equals(
                        RankSumTest.Of(first, second).A12,
                        first
                            .SelectMany(a =>
                                second.Select(b =>
                                    a < b ? 1
                                    : a == b ? 0.5
                                    : 0
                                )
                            )
                            .Average()
                    ),
                seed: "0000000000001",
                threads: 1
            );

    [Fact]
    public void Three_runs_a_side_are_too_few_even_where_the_normal_approximation_is_under_the_level()
    {
        Assert.Equal(Outcome.TooFew, RankSumTest.Of<double>([0, 0, 0], [1, 1, 1]).Outcome);
        Assert.Equal(Outcome.Win, RankSumTest.Of<double>([1, 2, 3], [4, 5, 6, 7, 8]).Outcome);
        Assert.Equal(Outcome.Loss, RankSumTest.Of<double>([5, 6, 7, 8], [1, 2, 3, 4]).Outcome);
    }

    /// <summary>
    /// The first row is Darwin's maize; the third, with its ties, is from permutation_test, as wilcoxon's exact method
    /// ignores them.
    /// </summary>
    public static TheoryData<double[], double, double> SignedRanks =>
        new()
        {
            { [6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75], 24, 0.041259765625 },
            { [1, 2, 3, 0, 4, 5, 6], 0, 0.03125 },
            { [1, 1, -1, 2, 2, 3, -3, 4, 5, 5], 8.5, 0.060546875 },
            { [.. Enumerable.Range(0, 70).Select(k => (k % 9) - 3.0)], 588, 0.006106810239198606 },
            { [0, 0, 0, 0, 0, 0, 0], 0, 1 },
        };

    [Theory]
    [MemberData(nameof(SignedRanks))]
    public void The_signed_rank_test_agrees_with_wilcoxon(double[] differences, double negativeRanks, double p)
    {
        var test = SignedRankTest.Of(differences);
        Assert.Equal([negativeRanks, p], [test.Lower, test.P], Close.Enough);
        Assert.Equal(p < 0.05 ? Outcome.Loss : Outcome.Tie, test.Outcome);
    }

    [Fact]
    public void Friedmans_test_agrees_with_friedmanchisquare()
    {
        int[][] table =
        [
            [1, 2, 3, 4],
            [2, 1, 4, 3],
            [1, 1, 3, 4],
            [1, 3, 2, 4],
            [5, 5, 5, 5],
            [1, 2, 4, 4],
            [2, 3, 1, 4],
            [1, 2, 3, 4],
        ];
        var test = FriedmanTest.Of([.. table.Select(Ranks.Of)]);
        Assert.Equal([1.5, 2.125, 2.75, 3.625], test.MeanRanks);
        Assert.Equal([13.941176470588228, 0.0029863249399918056], [test.ChiSquared, test.P], Close.Enough);
        Assert.Equal([0.332921608, 2 * 0.0528075114, 3 * 0.000994649337], test.HolmP[1..], Close.Enough);
    }

    [Fact]
    public void Algorithms_that_tie_everywhere_do_not_differ()
    {
        var test = FriedmanTest.Of([Ranks.Of([1, 1, 1]), Ranks.Of([7, 7, 7])]);
        Assert.Equal([0, 1, 1, 1], [test.ChiSquared, test.P, .. test.HolmP[1..]]);
    }

    [Theory]
    [InlineData(2, 1.9599639845400534)]
    [InlineData(4, 2.569031772546482)]
    [InlineData(10, 3.163683577053373)]
    [InlineData(200, 4.593304318928203)]
    public void The_critical_difference_agrees_with_studentized_range(int algorithms, double q) =>
        Assert.Equal(
            q,
            FriedmanTest.Of([.. Enumerable.Repeat(Ranks.Of(Enumerable.Range(0, algorithms)), 14)]).CriticalDifference
                / Math.Sqrt(algorithms * (algorithms + 1) / 84.0),
            1e-7
        );

    // By hand: in order, 0.005·4, 0.01·3, 0.03·2, and 0.04·1 raised to the one before it.
    [Fact]
    public void Holms_correction_steps_down_and_skips_tests_not_made()
    {
        Assert.Equal(
            [0.03, 0.06, double.NaN, 0.06, 0.02],
            Significance.Holm([0.01, 0.04, double.NaN, 0.03, 0.005]).Select(p => Math.Round(p, 12))
        );
        Assert.Equal([1, 1], Significance.Holm([0.6, 0.7]));
    }

    [Theory]
    [InlineData(15, 9.354143466934854, 13, 12, 6.244997998398398, 11, 0.9358461935556048, 0.35999818693244245)]
    [InlineData(1e-3, 2e-4, 51, 5e-3, 4e-3, 30, -5.473202639822856, 6.751631918577097e-06)]
    [InlineData(0, 0, 51, 0.5, 1, 30, -2.7386127875258306, 0.01043738949886733)]
    [InlineData(3, 0, 51, 3, 0, 30, 0, 1)]
    public void Welchs_test_agrees_with_ttest_ind_from_stats(
        double mean1,
        double deviation1,
        int count1,
        double mean2,
        double deviation2,
        int count2,
        double t,
        double p
    )
    {
        var test = WelchTest.Of(mean1, deviation1, count1, mean2, deviation2, count2);
        Assert.Equal([t, 1], [test.T, test.P / p], Close.Enough);
    }

    [Fact]
    public void Welchs_test_needs_two_runs_but_no_spread()
    {
        Assert.Equal(Outcome.TooFew, WelchTest.Of(1, double.NaN, 1, 2, 1, 30).Outcome);
        Assert.Equal(Outcome.Win, WelchTest.Of(1, 0, 30, 2, 0, 30).Outcome);
    }
}
