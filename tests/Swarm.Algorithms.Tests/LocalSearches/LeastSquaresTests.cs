using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Swarm.Framework;
using Swarm.Hosting.Runs;
using Swarm.Operators.LocalSearches.LeastSquares;

namespace Swarm.Algorithms.Tests.LocalSearches;

public class LeastSquaresTests
{
    private const string Search = "levenberg-marquardt";

    private static readonly double[] Times = [.. Enumerable.Range(0, 60).Select(i => i / 10.0)];

    [Fact]
    public void The_triangle_keeps_the_columns_products_across_blocks()
    {
        var (random, columns, triangle) = (new Random(1), new Matrix(4, 777), new Triangle(4));
        Workbench.Fill(
            columns,
            [.. Enumerable.Range(0, 4).Select(_ => Enumerable.Range(0, 777).Select(_ => random.NextDouble()).ToArray())]
        );
        triangle.Factorise(columns, 4);
        for (var j = 0; j < 4; j++)
        {
            for (var k = j; k < 4; k++)
            {
                Assert.Equal(
                    Dot(columns[j].Values, columns[k].Values),
                    Dot(triangle.Column(j), triangle.Column(k)),
                    1e-10
                );
            }
        }

        static double Dot(Span<double> a, Span<double> b) => a.ToArray().Zip(b.ToArray(), (x, y) => x * y).Sum();
    }

    // By hand, (0, 1), (1, 3), (2, 4), (3, 8) have the line 0.7 + 2.2x and S = 1.8; with a slope of 2, 1 + 2x and S =
    // 2.
    [Theory]
    [InlineData(10, 0.7, 2.2, 1.8)]
    [InlineData(2, 1, 2, 2)]
    public void A_line_is_fitted_within_its_bounds(double steepest, double offset, double slope, double sum)
    {
        var line = new Squares([new("a", -10, 10), new("b", -10, steepest)], [1, 3, 4, 8], (p, i) => p[0] + (p[1] * i));
        var result = Polished.By(Search, line.Plan, [0, 0]);
        Numbers.Near([offset, slope], result.Point, 1e-6);
        Assert.Equal(sum, result.Value, 1e-12);
        Assert.InRange(result.Evaluations, 1, 30);
    }

    [Theory]
    [InlineData(1e-100)]
    [InlineData(1)]
    [InlineData(1e100)]
    public void Rosenbrock_is_solved_on_far_scales(double size)
    {
        var problem = new Squares(
            [new("tiny", -5e-12, 5e-12), new("narrow", 1e6 - 5, 1e6 + 5)],
            [0, 0],
            (p, i) => size * (i == 0 ? 10 * (p[1] - 1e6 - (p[0] * p[0] * 1e24)) : 1 - (p[0] * 1e12))
        );
        Assert.InRange(Polished.By(Search, problem.Plan, [-1.2e-12, 1e6 + 1], 200).Value / size / size, 0, 1e-15);
    }

    [Fact]
    public void It_keeps_to_where_the_model_has_values_and_ignores_an_idle_variable()
    {
        var problem = new Squares(Variable.Box(2, -10, 10), [0.5], (p, _) => Math.Sqrt(1 - p[0]));
        Numbers.Near([0.75, 3], Polished.By(Search, problem.Plan, [1, 3]).Point, 1e-9);
    }

    [Fact]
    public void A_problem_without_residuals_is_refused() =>
        Assert.Contains(
            "needs the residuals of a fit",
            Assert.Throws<InputException>(() => TestHost.Run("least-squares", TestProblem.Sphere(2), 100)).Message
        );

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Restarts_find_a_frequency_that_one_descent_misses_and_then_stop(ulong seed)
    {
        var wave = Wave();
        Assert.True(Polished.By(Search, wave.Plan, [1, 1, 0]).Value > 100);
        var result = TestHost.Host.Run(
            TestHost.Request("least-squares", wave.Plan, 100_000, seed) with
            {
                BudgetIsDefault = true,
            }
        );
        Assert.Equal(13, result.Point[1], 1e-2);
        Assert.Equal(StopReason.Finished, result.Stop);
        Assert.Contains("found the same value again", result.FinishedBecause);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-7)]
    [InlineData(0.01)]
    public void Of_equal_fits_the_one_next_to_the_start_stays(double noise)
    {
        var decays = Curve(
            [
                new("a", -20, 20) { Start = 1 },
                new("k", -20, 20) { Start = 0.5 },
                new("b", -20, 20) { Start = 1 },
                new("m", -20, 20) { Start = 2 },
            ],
            (p, t) => (p[0] * ScalarMath.Exp(-p[1] * t)) + (p[2] * ScalarMath.Exp(-p[3] * t)),
            [2, 0.3, 3, 3],
            noise
        );
        for (var seed = 1UL; seed <= 3; seed++)
        {
            Numbers.Near([2, 0.3, 3, 3], [.. TestHost.Run("least-squares", decays.Plan, 10_000, seed).Point], 0.1);
        }
    }

    [Fact]
    public void Whole_numbers_are_fitted_too()
    {
        var power = Curve(
            [new("a", 0, 10), new("n", 0, 9) { IsInteger = true }],
            (p, t) => p[0] * ScalarMath.Pow(t, p[1]),
            [2.5, 3],
            0
        );
        Numbers.Near([2.5, 3], [.. TestHost.Run("least-squares", power.Plan, 2000).Point], 1e-9);
    }

    [Fact]
    public void A_named_budget_is_spent_exactly_and_the_results_keep_their_bits()
    {
        var text = "";
        foreach (var budget in new[] { 1, 7, 1001, 20_003 })
        {
            var wave = Wave();
            var result = TestHost.Run("least-squares", wave.Plan, budget, seed: 7);
            Assert.Equal((budget, budget), (wave.Calls, result.Evaluations));
            var path = result.Trace.SelectMany(point => new[] { point.Evaluations, point.Value }).ToArray();
            text +=
                $"{budget} {result.Value:R} "
                + $"{Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(path.AsSpan())))[..16]}\n";
        }

        Assert.Equal(
            Generated.Committed(
                "tests/Swarm.Algorithms.Tests/Pinned/algorithms/least-squares.txt",
                text,
                "SWARM_UPDATE_PINS"
            ),
            text
        );
    }

    private static Squares Wave() =>
        Curve(
            [new("a", 0, 10) { Start = 1 }, new("w", 0, 20) { Start = 1 }, new("phase", -4, 4)],
            (p, t) => p[0] * ScalarMath.Sin((p[1] * t) + p[2]),
            [3, 13, 1],
            0.01
        );

    private static Squares Curve(
        Variable[] variables,
        Func<double[], double, double> model,
        double[] truth,
        double noise
    )
    {
        var random = new RandomSource(1);
        return new Squares(
            variables,
            [.. Times.Select(t => model(truth, t) + (noise * random.Normal()))],
            (p, i) => model(p, Times[i])
        );
    }

    private sealed class Squares(
        IReadOnlyList<Variable> variables,
        double[] observed,
        Func<double[], int, double> model
    ) : PointProblem
    {
        public int Calls { get; private set; }

        public ProblemPlan Plan => new("squares", this, _ => this);

        public override IReadOnlyList<Variable> Variables => variables;

        public override DataFit Fit { get; } = new RowByRow(observed, model);

        protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
        {
            Calls++;
            return Fit.Value(x);
        }
    }

    private sealed class RowByRow(double[] observed, Func<double[], int, double> model) : DataFit(observed)
    {
        public override void Predict(ReadOnlySpan<double> x, Span<double> predicted)
        {
            var point = x.ToArray();
            for (var i = 0; i < predicted.Length; i++)
            {
                predicted[i] = model(point, i);
            }
        }
    }
}
