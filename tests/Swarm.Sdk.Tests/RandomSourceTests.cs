using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Swarm.Sdk.Tests;

public class RandomSourceTests
{
    private const int Count = 200_000;

    // From a scalar Python version of xoshiro256+ and SplitMix64. Stored results depend on this sequence.
    [Fact]
    public void A_seed_gives_the_known_sequence()
    {
        var u = Sample(new RandomSource(42).Uniform, 1001);
        Assert.Equal(
            [0.08575559529546106, 0.3040358803973212, 0.31041139572710497, 0.750939046043524],
            [u[0], u[15], u[16], u[1000]]
        );
    }

    [
        Theory,
        InlineData("uniform"),
        InlineData("normal"),
        InlineData("cauchy"),
        InlineData("uniform rows"),
        InlineData("normal rows")
    ]
    public void Draws_pass_the_Kolmogorov_Smirnov_test(string kind)
    {
        var random = new RandomSource(1);
        var shares = kind switch
        {
            "uniform" => Sample(random.Uniform),
            "normal" => Sample(() => Normal.CDF(0, 1, random.Normal())),
            "cauchy" => Sample(() => 0.5 + (Math.Atan(random.Cauchy()) / Math.PI)),
            "uniform rows" => Sample(() => random.Uniforms(13).Values[12]),
            _ => Sample(() => Normal.CDF(0, 1, random.Normals(7).Values[3])),
        };

        // The critical value at 0.1% is 1.95/√n.
        Assert.InRange(
            shares.Order().Select((share, i) => Math.Abs(share - ((i + 0.5) / Count))).Max(),
            0,
            1.95 / Math.Sqrt(Count)
        );
    }

    [Theory, InlineData(1), InlineData(8), InlineData(16), InlineData(256), InlineData(512)]
    public void Draws_are_independent_across_streams_and_pages(int lag)
    {
        var random = new RandomSource(2);
        var (u, z) = (Sample(random.Uniform), Sample(random.Normal));
        var cells = Enumerable.Range(0, Count - lag).CountBy(i => ((int)(10 * u[i]), (int)(10 * u[i + lag])));
        var expected = (Count - lag) / 100.0;

        Assert.InRange(cells.Sum(cell => Math.Pow(cell.Value - expected, 2) / expected), 50, 170);
        Assert.InRange(Correlation.Pearson(z[lag..], z[..^lag]) * Math.Sqrt(Count), -3.5, 3.5);
        Assert.InRange(
            Correlation.Pearson(z[lag..].Select(x => x * x), z[..^lag].Select(x => x * x)) * Math.Sqrt(Count),
            -3.5,
            3.5
        );
    }

    [Fact]
    public void Normal_tails_have_their_weight()
    {
        // P(|z| > 3.5) = 4.65e-4, so 931 ± 31 of two million.
        Assert.InRange(Sample(new RandomSource(3).Normal, 2_000_000).Count(z => Math.Abs(z) > 3.5), 830, 1030);
    }

    [Fact]
    public void Shuffles_are_equally_likely()
    {
        var random = new RandomSource(4);
        var orders = Enumerable
            .Range(0, 60_000)
            .CountBy(_ =>
            {
                var letters = "abc".ToCharArray();
                random.Shuffle<char>(letters);
                return new string(letters);
            })
            .ToList();

        Assert.Equal(6, orders.Count);
        Assert.All(orders, order => Assert.InRange(order.Value, 9_650, 10_350));
    }

    [Theory, InlineData(1), InlineData(30), InlineData(64), InlineData(1000)]
    public void A_row_outlives_the_next_seven(int length)
    {
        var random = new RandomSource(5);
        for (var trial = 0; trial < 100; trial++)
        {
            random.Uniform();
            var row = random.Uniforms(length);
            var copy = row.Values.ToArray();
            for (var draw = 0; draw < 7; draw++)
            {
                random.Uniforms(length);
            }

            Assert.True(row.Values.SequenceEqual(copy));
        }
    }

    private static double[] Sample(Func<double> draw, int count = Count) =>
        [.. Enumerable.Range(0, count).Select(_ => draw())];
}
