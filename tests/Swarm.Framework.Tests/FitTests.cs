using System.Text.Json.Nodes;

namespace Swarm.Framework.Tests;

public sealed class FitTests : IDisposable
{
    private static readonly Optimizer Shared = new();

    // The line of least squares is 0.7 + 2.2·x. Its residuals are 0.3, 0.1, −1.1 and 0.7, and Σ(x − mean)² is 5.
    private static readonly double[] X = [0, 1, 2, 3];
    private static readonly double[] Y = [1, 3, 4, 8];
    private static readonly FitDefinition Line = new([Variable.Unbounded("a", 1), Variable.Unbounded("b", 1)], Y);

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_line_has_the_errors_of_linear_regression()
    {
        var fit = Shared.Fit((p, x) => p[0] + (p[1] * x), X, Y, start: [0, 100]);
        Assert.Equal(1.8, fit.Value, 1e-12);
        Assert.Equal(2.2, fit.Variables["p2"], 1e-6);
        Assert.Equal(Math.Sqrt(0.9 * 14 / 20), fit.StandardErrors["p1"], 1e-8);
        Assert.Equal(Math.Sqrt(0.9 / 5), (double)JsonNode.Parse(fit.ToJson())["standardErrors"]["p2"], 1e-8);
        Assert.Empty(fit.Warnings);
    }

    // In minutes the slope is 2.2 ± √(0.9/5), as above. The error of a line's value grows with the distance.
    [Theory]
    [InlineData(60, true)]
    [InlineData(3600, false)]
    [InlineData(86400, false)]
    public void A_line_against_timestamps_has_them_too(double seconds, bool isIllConditioned)
    {
        var fit = Shared.Fit(Line, p => X.Select(x => p[0] + (p[1] * (1.7e9 + (seconds * x)))));
        Assert.Equal(1.8, fit.Value, 1e-6);
        Assert.Equal(2.2, fit.Variables["b"] * seconds, 1e-3);
        Assert.Equal(Math.Sqrt(0.9 / 5), fit.StandardErrors["b"] * seconds, 1e-3);
        Assert.Equal(1.7e9, fit.StandardErrors["a"] / fit.StandardErrors["b"], 1e6);
        Assert.Equal(isIllConditioned ? 1 : 0, fit.Warnings.Count(warning => warning.Contains("subtract an offset")));
    }

    [Fact]
    public void A_curve_against_timestamps_that_rounding_hides_is_told_to_subtract_an_offset()
    {
        var start = Line with { Variables = [Variable.Unbounded("a", -1.7e7), Variable.Unbounded("b", 0.01)] };
        var fit = Shared.Fit(start, p => X.Select(x => Math.Exp(p[0] + (p[1] * (1.7e9 + (60 * x))))));
        Assert.Contains(fit.Warnings, warning => warning.Contains("subtract an offset"));
    }

    // At the two flanks the slope is ±2/(100·e), so the centre's error is 0.01/(√2·0.02/e).
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_peak_among_timestamps_has_an_error_and_a_warning_unless_its_bounds_are_close(bool isBounded)
    {
        double[] times = [1.7e9 - 100, 1.7e9, 1.7e9 + 100];
        var centre = isBounded ? new Variable("c", 1.7e9 - 50, 1.7e9 + 80) : Variable.Unbounded("c", 1.7e9);
        var peak = new FitDefinition([centre], [0.38, 1, 0.38]) { Sigma = [0.01, 0.01, 0.01] };
        var fit = Shared.Fit(peak, p => times.Select(t => Math.Exp(-Math.Pow((t - p[0]) / 100, 2))));
        Assert.Equal(Math.E / Math.Sqrt(8), fit.StandardErrors["c"], 1e-4);
        Assert.Equal(isBounded ? 0 : 1, fit.Warnings.Count(warning => warning.Contains("ill-conditioned in 'c'")));
    }

    [Fact]
    public void Known_uncertainties_set_the_errors_and_workers_change_nothing()
    {
        var known = Line with { Sigma = [2, 2, 2, 2] };
        var fit = Shared.Fit(known, Predict);
        Assert.Equal(2 / Math.Sqrt(5), fit.StandardErrors["b"], 1e-8);
        Assert.Equal(fit.ToJson(), Shared.Fit(known, Predict, new() { Workers = 3 }).ToJson());
    }

    [Theory]
    [InlineData(Loss.Huber)]
    [InlineData(Loss.SoftL1)]
    [InlineData(Loss.Cauchy)]
    public void A_robust_loss_resists_an_outlier(Loss loss)
    {
        double[] x = [.. Enumerable.Range(0, 20).Select(i => (double)i)];
        var data = Line with
        {
            Observed = [.. x.Select(t => (2 * t) + (t == 18 ? 500 : 0.1 * Math.Sin(5 * t)))],
            Loss = loss,
            LossScale = 0.1,
        };
        var fit = Shared.Fit(data, p => x.Select(t => p[0] + (p[1] * t)));
        Assert.Equal(2, fit.Variables["b"], 0.01);
        Assert.InRange(fit.StandardErrors["b"], 0.001, 0.01);
        Assert.Empty(WarningsWith(0.1));
        Assert.Contains("as large as 'sigma' says", Assert.Single(WarningsWith(0.01)));

        IEnumerable<string> WarningsWith(double sigma) =>
            Shared
                .Fit(data with { Sigma = [.. x.Select(_ => sigma)], LossScale = 1 }, p =>
                    x.Select(t => p[0] + (p[1] * t))
                )
                .Warnings;
    }

    [Theory]
    [InlineData("y = a*b*x", "", "cannot tell 'a' and 'b' apart")]
    [InlineData("y = a*x + 0*b", "", "say nothing of 'b'")]
    [InlineData("y = a + b*x, sigma: 0.01", "", "94.9 times as large as 'sigma' says")]
    [InlineData("y = a + b*x, sigma: 0.01, loss: huber", "", "times as large as 'sigma' says")]
    [InlineData("y = a + b*x/100", "", "at a bound of 'b'")]
    [InlineData("y = a + b*x", "constraints: [a + b <= 2]", "on a constraint")]
    public void A_doubtful_fit_gets_a_warning(string model, string more, string expected)
    {
        _folder.Write("d.csv", "x,y\n0,1\n1,3\n2,4\n3,8\n");
        var file =
            $"variables: [{{ name: a, start: 1 }}, {{ name: b, min: 0.1, max: 9 }}]\nfit: {{ data: d.csv, model: "
            + $"{model} }}\n{more}";
        Assert.Contains(Shared.SolveFile(_folder.Write("fit.yaml", file), new() { Budget = 3000 }).Warnings, warning =>
            warning.Contains(expected)
        );
    }

    [Fact]
    public void Bad_data_are_refused()
    {
        Refused("Item 1 of the observations is NaN", () =>
            Shared.Fit(Line with { Observed = [1, double.NaN, 3, 4] }, Predict)
        );
        Refused("Item 3 of sigma is 0", () => Shared.Fit(Line with { Sigma = [1, 1, 1, 0] }, Predict));
        Refused("4 observations but 2 values of x", () => Shared.Fit((p, x) => p[0] * x, [1, 2], Y, [1]));
        Refused("2 predictions for 4 observations", () => Shared.Fit(Line, p => p));
    }

    [Fact]
    public void A_journal_resumes_with_the_same_data_only()
    {
        var options = new SolveOptions { JournalFolder = _folder.Path };
        Assert.Equal(Shared.Fit(Line, Predict, options).ToJson(), Shared.Fit(Line, Predict, options).ToJson());
        Refused("Nothing was changed", () => Shared.Fit(Line with { Observed = [1, 3, 4, 9] }, Predict, options));
    }

    [SkippableFact]
    public void Each_set_of_NIST_reaches_its_certified_sum_and_deviations_from_both_starts()
    {
        var cases = NistCase.All(Path.Combine(OutsideData.Reference, "nist")).ToList();
        Assert.Equal(54, cases.Count);
        Assert.All(cases, one =>
        {
            var fit = Shared.SolveFile(_folder.Write("nist.yaml", one.File));
            Assert.True(one.IsReachedBy(fit.Value), fit.ToString());
            Assert.Empty(fit.Warnings.Concat(fit.Setbacks));

            // Terms may have swapped places.
            var ratios = fit.StandardErrors.Values.Order().Zip(one.Deviations.Order(), (ours, theirs) => ours / theirs);
            Assert.All(one.IsExact ? [] : ratios, ratio => Assert.Equal(1, ratio, 1e-3));
        });
    }

    private static IEnumerable<double> Predict(double[] p) => X.Select(x => p[0] + (p[1] * x));

    private static void Refused(string cause, Func<Solution> fit) =>
        Assert.Contains(cause, Assert.Throws<InputException>(fit).Message);
}
