using static System.Math;

namespace Swarm.Problems.Tests.Classic;

public class ClassicTests
{
    private static readonly Dictionary<string, (Func<double[], double> Formula, double[] Minimiser)> Textbook = new()
    {
        ["sphere"] = (x => x.Sum(v => v * v), [0]),
        ["schwefel-2-22"] = (x => x.Sum(Abs) + x.Aggregate(1.0, (product, v) => product * Abs(v)), [0]),
        ["schwefel-1-2"] = (x => x.Select((_, i) => Pow(x[..(i + 1)].Sum(), 2)).Sum(), [0]),
        ["schwefel-2-21"] = (x => x.Max(Abs), [0]),
        ["rosenbrock"] = (x => x.Zip(x.Skip(1), (a, b) => (100 * Pow(b - (a * a), 2)) + Pow(a - 1, 2)).Sum(), [1]),
        ["rastrigin"] = (x => x.Sum(v => (v * v) - (10 * Cos(Tau * v)) + 10), [0]),
        ["ackley"] = (
            x => (-20 * Exp(-0.2 * Sqrt(x.Average(v => v * v)))) - Exp(x.Average(v => Cos(Tau * v))) + 20 + E,
            [0]
        ),
        ["griewank"] = (
            x => (x.Sum(v => v * v) / 4000) - x.Select((v, i) => Cos(v / Sqrt(i + 1))).Aggregate((a, b) => a * b) + 1,
            [0]
        ),
        ["levy"] = (x => Levy([.. x.Select(v => 1 + ((v - 1) / 4))]), [1]),
        ["schwefel"] = (x => (418.9829 * x.Length) - x.Sum(v => v * Sin(Sqrt(Abs(v)))), [420.96874636]),
        ["cross-in-tray"] = (
            x => -0.0001 * Pow(Abs(Sin(x[0]) * Sin(x[1]) * Exp(Abs(100 - (double.Hypot(x[0], x[1]) / PI)))) + 1, 0.1),
            [1.34940662, -1.34940662]
        ),
        ["drop-wave"] = (x => -(1 + Cos(12 * double.Hypot(x[0], x[1]))) / ((0.5 * x.Sum(v => v * v)) + 2), [0, 0]),
        ["eggholder"] = (
            x => (-(x[1] + 47) * Sin(Sqrt(Abs(x[1] + (x[0] / 2) + 47)))) - (x[0] * Sin(Sqrt(Abs(x[0] - x[1] - 47)))),
            [512, 404.231805]
        ),
        ["shubert"] = (
            x => x.Select(v => Enumerable.Range(1, 5).Sum(i => i * Cos(((i + 1) * v) + i))).Aggregate((a, b) => a * b),
            [4.85805688, -0.8003211]
        ),
        ["six-hump-camel"] = (
            x =>
                (4 * Pow(x[0], 2))
                - (2.1 * Pow(x[0], 4))
                + (Pow(x[0], 6) / 3)
                + (x[0] * x[1])
                - (4 * Pow(x[1], 2))
                + (4 * Pow(x[1], 4)),
            [-0.08984201, 0.7126564]
        ),
    };

    public static TheoryData<string> Names => [.. Textbook.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Values_are_those_of_the_textbook_formula(string name)
    {
        foreach (var dimension in DimensionsOf(name))
        {
            using var function = new Evaluator($"classic/{name}", dimension);
            var points = function.RandomPoints(21);
            Assert.All(
                points.Zip(function.ValuesAt(points)),
                pair => Near(Textbook[name].Formula(pair.First), pair.Second, 1e-12)
            );
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_best_known_value_is_the_value_at_the_minimiser(string name)
    {
        foreach (var dimension in DimensionsOf(name))
        {
            using var function = new Evaluator($"classic/{name}", dimension);
            var minimiser = Textbook[name].Minimiser;
            var value = function.ValueAt([
                .. Enumerable.Range(0, dimension).Select(j => minimiser[j % minimiser.Length]),
            ]);
            Near(function.Problem.BestKnown.Value, value, function.Problem.BestKnown == 0 ? 0 : 1e-11);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Shifted_or_rotated_a_search_reaches_the_best_known_value_and_nothing_lower(string name)
    {
        foreach (var placement in (string[])["shift: true", "rotate: true", "shift: true, rotate: true"])
        {
            var problem = TestHost.Problem($"{{ use: classic/{name}, dimension: 2, {placement} }}");
            var best = Enumerable
                .Range(1, 8)
                .Min(seed => TestHost.Run("de", problem, 20_000, (ulong)seed, "size: 40").Value);
            Assert.InRange(best - problem.BestKnown.Value, -1e-11, 1e-7);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(13)]
    [InlineData(1000)]
    public void A_rotation_keeps_lengths(int dimension)
    {
        using var sphere = new Evaluator($"{{ use: classic/sphere, dimension: {dimension}, rotate: true }}");
        var points = sphere.RandomPoints(5);
        Assert.All(points.Zip(sphere.ValuesAt(points)), pair => Near(pair.First.Sum(v => v * v), pair.Second, 1e-13));
    }

    [Fact]
    public void A_rotation_spreads_every_axis_over_the_others()
    {
        using var largest = new Evaluator("{ use: classic/schwefel-2-21, dimension: 100, rotate: true }");
        var axes = Enumerable
            .Range(0, 100)
            .Select(axis => Enumerable.Range(0, 100).Select(j => j == axis ? 1.0 : 0).ToArray());
        Assert.All(largest.ValuesAt([.. axes]), value => Assert.InRange(value, 0.15, 0.5));
    }

    [Fact]
    public void A_shift_moves_the_minimum_within_the_middle_of_the_box()
    {
        // On a sphere about o, f(−e) − f(e) is 4·o·e.
        using var sphere = new Evaluator("{ use: classic/sphere, dimension: 50, shift: true }");
        double At(int axis, double step) =>
            sphere.ValueAt([.. Enumerable.Range(0, 50).Select(j => j == axis ? step : 0)]);
        double[] optimum = [.. Enumerable.Range(0, 50).Select(axis => (At(axis, -1) - At(axis, 1)) / 4)];

        Assert.InRange(optimum.Min(), -80, -60);
        Assert.InRange(optimum.Max(), 60, 80);
        Assert.InRange(sphere.ValueAt(optimum), 0, 1e-15);
    }

    [Fact]
    public void A_zero_cancels_a_product_that_has_overflowed()
    {
        using var function = new Evaluator("classic/schwefel-2-22", 401);
        Assert.Equal(4000, function.ValueAt([.. Enumerable.Repeat(10.0, 400), 0]));
    }

    [Theory]
    [InlineData("{ use: classic/eggholder, dimension: 3 }", "only dimension is 2")]
    [InlineData("{ use: classic/sphere, dimension: 0 }", "from 1 to 100000")]
    [InlineData("{ use: classic/sphere, dimension: 2001, rotate: true }", "at most 2000")]
    public void A_dimension_that_does_not_fit_is_refused(string problem, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => TestHost.Problem(problem)).Message);

    private static int[] DimensionsOf(string name) => Textbook[name].Minimiser.Length == 2 ? [2] : [1, 2, 9, 30];

    private static void Near(double expected, double actual, double tolerance) =>
        Assert.Equal(expected, actual, tolerance * Max(1, Abs(expected)));

    private static double Levy(double[] w) =>
        Pow(Sin(PI * w[0]), 2)
        + w[..^1].Sum(v => Pow(v - 1, 2) * (1 + (10 * Pow(Sin((PI * v) + 1), 2))))
        + (Pow(w[^1] - 1, 2) * (1 + Pow(Sin(Tau * w[^1]), 2)));
}
