using static System.Double;

namespace Swarm.Sdk.Tests;

/// <summary>Each bound that <see cref="LaneMath"/> states, against exact arithmetic.</summary>
public class LaneMathTests
{
    private const int Samples = 4000;
    private const double SmallestNormal = 2.2250738585072014e-308;

    private readonly Random _random = new(1);

    [Fact]
    public void Sine_and_cosine_of_turns_are_within_their_bound()
    {
        double[] turns =
        [
            .. Between(-1, 1),
            .. Signed(Magnitudes(-60, 60)),
            .. Signed(Magnitudes(-1074, 1023)),
            .. Around([.. Enumerable.Range(-8, 17).Select(k => k / 8.0)]),
            MaxValue,
        ];
        Within(5e-16, turns, t => Exact.Size(Exact.Of(LaneMath.SinTurns(t)[0]) - Exact.SinTurns(Exact.Of(t))));
        Within(
            5e-16,
            turns,
            t => Exact.Size(Exact.Of(LaneMath.CosTurns(t)[0]) - Exact.SinTurns(Exact.Of(t) + (Exact.One / 4)))
        );
    }

    [Fact]
    public void Sine_and_cosine_of_radians_are_within_their_bound()
    {
        double[] radians =
        [
            .. Between(-10, 10),
            .. Signed(Magnitudes(-60, 110)),
            .. Signed(Magnitudes(-1074, 1023)),
            .. Around(Math.PI / 2, Math.PI, Math.Tau),
            MaxValue,
        ];
        static double Bound(double x) => 1.5e-15 + (1e-31 * Math.Abs(x));
        Within(1, radians, x => Exact.Size(Exact.Of(LaneMath.Sin(x)[0]) - Exact.SinTurns(Exact.Turns(x))) / Bound(x));
        Within(
            1,
            radians,
            x => Exact.Size(Exact.Of(LaneMath.Cos(x)[0]) - Exact.SinTurns(Exact.Turns(x) + (Exact.One / 4))) / Bound(x)
        );
    }

    // Otherwise Rastrigin's function could fall below its minimum.
    [Fact]
    public void No_sine_or_cosine_exceeds_one()
    {
        Within(1, Enumerable.Range(0, 200_000).Select(k => k * 1e-13), t => LaneMath.CosTurns(t)[0]);
        Within(
            1,
            Signed(Magnitudes(-56, -20)),
            t => Math.Max(LaneMath.SinTurns(0.25 + t)[0], -LaneMath.CosTurns(0.5 + t)[0])
        );
        Within(
            1,
            Signed(Magnitudes(0, 1023)),
            x => Math.Max(Math.Abs(LaneMath.Sin(x)[0]), Math.Abs(LaneMath.Cos(x)[0]))
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-3)]
    [InlineData(1e15)]
    [InlineData(-1e300)]
    public void Whole_turns_are_exact(double turns) =>
        Assert.Equal((0, 1), (LaneMath.SinTurns(turns)[0], LaneMath.CosTurns(turns)[0]));

    // A small relative error is an absolute error of the logarithm.
    [Fact]
    public void The_exponential_is_within_its_bound() =>
        Within(
            3e-16,
            [
                .. Between(-708.39, 709.78),
                .. Between(-1, 1),
                .. Signed(Magnitudes(-1074, 8)),
                .. Around(0, Math.Log(2) / 2, -Math.Log(2) / 2, 709.78, -708.39),
            ],
            x => Exact.Size(Exact.Log(LaneMath.Exp(x)[0]) - Exact.Of(x))
        );

    [Fact]
    public void The_exponential_fades_through_the_subnormal_numbers() =>
        Within(2 * Epsilon, Between(-750, -708.4), x => Math.Abs(LaneMath.Exp(x)[0] - Math.Exp(x)));

    [Fact]
    public void The_logarithm_is_within_its_bound() =>
        Within(
            5e-16,
            [
                .. Magnitudes(-1074, 1023),
                .. Between(0.5, 2),
                .. Signed(Magnitudes(-52, -2)).Select(x => 1 + x),
                .. Around(Math.Sqrt(2), Math.Sqrt(0.5), 1e-300, SmallestNormal),
                Epsilon,
                MaxValue,
            ],
            x => Exact.Size(Exact.Of(LaneMath.Log(x)[0]) - Exact.Log(x)) / Exact.Size(Exact.Log(x))
        );

    [Fact]
    public void The_power_is_within_its_bound() =>
        Within(
            1,
            [.. Magnitudes(-1074, 1023), .. Between(0.5, 2), .. Between(0, 500)],
            x =>
            {
                var logarithm = 700 * Math.Pow((2 * _random.NextDouble()) - 1, 5);
                var y = logarithm / Math.Log(x);
                return Exact.Size(Exact.Log(LaneMath.Pow(x, y)[0]) - Exact.Times(Exact.Of(y), Exact.Log(x)))
                    / (7e-16 * (1 + Math.Abs(logarithm)));
            }
        );

    [Theory]
    [InlineData(NaN, NaN, NaN)]
    [InlineData(PositiveInfinity, PositiveInfinity, PositiveInfinity)]
    [InlineData(NegativeInfinity, 0, NaN)]
    [InlineData(MinValue, 0, NaN)]
    [InlineData(-746, 0, NaN)]
    [InlineData(-Epsilon, 1, NaN)]
    [InlineData(0.0, 1, NegativeInfinity)]
    [InlineData(1, Math.E, 0)]
    [InlineData(MaxValue, PositiveInfinity, 709.782712893384)]
    public void Exponential_and_logarithm_have_their_limits(double x, double exponential, double logarithm) =>
        Assert.Equal((exponential, logarithm), (LaneMath.Exp(x)[0], LaneMath.Log(x)[0]));

    [Theory]
    [InlineData(0, 0.5, 0)]
    [InlineData(0, -2, PositiveInfinity)]
    [InlineData(1, 1e300, 1)]
    [InlineData(5, 0, 1)]
    [InlineData(10, 309, PositiveInfinity)]
    [InlineData(10, -400, 0)]
    [InlineData(PositiveInfinity, 2, PositiveInfinity)]
    [InlineData(PositiveInfinity, -2, 0)]
    [InlineData(2, PositiveInfinity, PositiveInfinity)]
    [InlineData(2, NegativeInfinity, 0)]
    [InlineData(-2, 2, NaN)]
    [InlineData(NaN, 2, NaN)]
    [InlineData(2, NaN, NaN)]
    public void The_power_has_its_limits(double x, double y, double power) =>
        Assert.Equal(power, LaneMath.Pow(x, y)[0]);

    [Theory]
    [InlineData(NaN)]
    [InlineData(PositiveInfinity)]
    [InlineData(NegativeInfinity)]
    public void An_angle_that_is_not_finite_gives_NaN(double angle) =>
        Assert.All(
            [LaneMath.Sin(angle)[0], LaneMath.Cos(angle)[0], LaneMath.SinTurns(angle)[0], LaneMath.CosTurns(angle)[0]],
            value => Assert.Equal(NaN, value)
        );

    private static void Within(double bound, IEnumerable<double> arguments, Func<double, double> error)
    {
        var (worst, at) = arguments
            .Select(x => (Error: error(x), x))
            .MaxBy(pair => IsNaN(pair.Error) ? PositiveInfinity : pair.Error);
        Assert.True(worst <= bound, $"{worst} at {at} is above {bound}.");
    }

    private static IEnumerable<double> Around(params double[] points) =>
        points.SelectMany(x => new[] { Math.BitDecrement(x), x, Math.BitIncrement(x) });

    private static IEnumerable<double> Signed(IEnumerable<double> sizes) => sizes.Select((x, k) => k % 2 == 0 ? x : -x);

    private IEnumerable<double> Between(double low, double high) =>
        Enumerable.Range(0, Samples).Select(_ => low + (_random.NextDouble() * (high - low)));

    /// <summary>Numbers whose binary exponents are spread evenly over a range.</summary>
    private IEnumerable<double> Magnitudes(int least, int most) =>
        Between(1, 2).Select(x => Math.ScaleB(x, _random.Next(least, most + 1)));
}
