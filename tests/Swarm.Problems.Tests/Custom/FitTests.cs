using Swarm.Hosting.Runs;

namespace Swarm.Problems.Tests.Custom;

public sealed class FitTests : IDisposable
{
    private const string Data = "t,y,dy,run\n0,1,1,a\n1,3,2,a\n2,4,1,b\n3,8,2,b\n";
    private const string Line = "model: y = a + b*t";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // At a = 1 and b = 2 the line's residuals are 0, 0, −1 and 1.
    [Theory]
    [InlineData(Line, 2)]
    [InlineData("model: Y == a + b*T", 2)]
    [InlineData("model: 2*y - 2 = 2*(a + b*t - 1)", 8)]
    [InlineData("model: 0 = a + b*t - y", 2)]
    [InlineData("model: y = a", 0 + 4 + 9 + 49)]
    [InlineData(Line + ", sigma: dy", 1.25)]
    [InlineData(Line + ", sigma: 0.5", 8)]
    [InlineData(Line + ", sigma: 2*dy", 0.3125)]
    [InlineData(Line + ", loss: huber, loss-scale: 0.25", 2 * 0.4375)]
    [InlineData(Line + ", loss: soft-l1, loss-scale: 0.75", 2 * 0.75)]
    [InlineData(Line + ", loss: cauchy, loss-scale: 1", 2 * 0.6931471805599453)]
    [InlineData("model: 'y = sum(c[i] * t^(i - 1) for i in 1..2)'", 1 + 16 + 64 + 81)]
    [InlineData("model: 'y = if(run == \"a\", a, b) + twice*t'", 0 + 0 + 4 + 0)]
    [InlineData("model: 'y = offset[run] + a*b*t'", 0 + 0 + 4 + 0)]
    [InlineData("model: 'y = c[dy] + a + (0 < t <= 2)'", 4 + 16 + 0 + 4)]
    public void The_value_is_the_sum_of_the_losses(string fit, double expected)
    {
        using var evaluator = new Evaluator(Plan(fit));
        Assert.Equal(expected, evaluator.ValueAt(1, 2, 2, 5), 1e-12);
    }

    [Theory]
    [InlineData("a*exp(-b*t) / (1 + t^2) - sqrt(t + b)")]
    [InlineData("(t - a)^b + t^a + (a*t)^-3 + (t - b)^5 + pow(a - t, 0)")]
    [InlineData("sin(a*t) + cos(b*t) + tan(a*t) + tanh(a*t) + ln(b*t) + log10(a*t)")]
    [InlineData("min(a, t, b) + max(t, b) + clamp(t, a, b) + abs(a - t) + atan2(t, a) + mean(a, t)")]
    [InlineData("if(t < b, a*t, -t) + (a < t < b) + prod(t - i*a for i in 1..3 if i != 2)")]
    public void Whole_columns_give_what_the_formula_gives_row_by_row(string formula)
    {
        var random = new Random(1);
        double[] times = [0, 1, 1e-9, -2, 900, .. Enumerable.Range(0, 1100).Select(_ => (8 * random.NextDouble()) - 2)];
        var table = "t,y\n" + string.Concat(times.Select(t => FormattableString.Invariant($"{t:E17},0\n")));
        using var fit = new Evaluator(Plan($"model: 'y = {formula}'", table));
        using var plain = new Evaluator(
            _folder.Write(
                "plain.yaml",
                $"variables: [{{ name: a }}, {{ name: b }}, {{ name: t }}]\nminimize: {formula}"
            )
        );
        foreach (var (a, b) in new[] { (1.0, 3.0), (0.5, 2.0), (-1.5, 2.5) })
        {
            var predicted = new double[times.Length];
            fit.Problem.Fit.Predict([a, b, 0, 0], predicted);
            Assert.Equal(plain.ValuesAt([.. times.Select(t => new[] { a, b, t })]), predicted, (expected, actual) =>
                expected.Equals(actual) || Math.Abs(expected - actual) <= 1e-12 * (1 + Math.Abs(expected))
            );
        }
    }

    [Fact]
    public void Gaps_and_rows_of_text_are_skipped_with_a_count()
    {
        using var evaluator = new Evaluator(
            Plan(Line, "Run 7\nt (s);y [mm];note\n0;1;\n0,5;;lost\n1;3;\nt (s);y [mm]\n2;4\n2,5;NaN\n3;8\nTotal;16")
        );
        var fit = evaluator.Problem.Fit;
        Assert.Equal((2, "y (mm)", "t (s)"), (evaluator.ValueAt(1, 2, 0, 0), fit.ObservedName, fit.AbscissaName));
        Assert.Equal(
            [
                "Line 10 sums up the rows above it, so it is skipped. If it is data, give it another label.",
                "The fit skips 2 of 7 rows, where a value is missing: lines 4, 8.",
                "The fit skips 1 of 7 rows, where there is text in place of a number: line 6.",
            ],
            evaluator.Problem.Warnings.Select(warning => warning.Message)
        );
    }

    [Fact]
    public void A_total_is_skipped_though_its_label_is_in_a_column_that_the_model_does_not_use()
    {
        using var evaluator = new Evaluator(Plan(Line, Data + "6,16,,Total"));
        Assert.Equal(2, evaluator.ValueAt(1, 2, 0, 0));
        Assert.Equal(6, Assert.Single(evaluator.Problem.Warnings).Location.Line);
    }

    [Theory]
    [InlineData("a*e^(b*t)", "'e' is a column of the data here, not Euler's number")]
    [InlineData("a*cos(2*t - b)", "'t' is in degrees")]
    [InlineData("a*e^2 + sin(b*t)", null)]
    public void A_columns_name_or_unit_may_be_a_pitfall(string model, string? expected)
    {
        using var evaluator = new Evaluator(Plan($"model: y = {model}", "t (deg),y,e\n1,3,0.1\n2,5,0.2"));
        Assert.Equal(expected is null ? 0 : 1, evaluator.Problem.Warnings.Count);
        Assert.All(evaluator.Problem.Warnings, warning => Assert.Contains(expected, warning.Message));
    }

    [Theory]
    [InlineData(Line, "")]
    [InlineData("model: y = a*log(1 + t)", "natural logarithm")]
    [InlineData("model: y = a*ln(t)", "has no finite value on line 2")]
    [InlineData("model: y = a*y + b", "stands on both sides")]
    [InlineData(Line + ", loss: huber", "Set 'loss-scale'")]
    public void What_is_doubtful_gets_a_warning(string fit, string expected)
    {
        using var evaluator = new Evaluator(Plan(fit));
        Assert.Equal(expected == "" ? 0 : 1, evaluator.Problem.Warnings.Count);
        Assert.All(evaluator.Problem.Warnings, warning => Assert.Contains(expected, warning.Message));
    }

    [Theory]
    [InlineData("model: a + b*t", Data, "fit.yaml:4:28: A model is one equation")]
    [InlineData("model: y = a + b*tt", Data, "fit.yaml:4:38: 'tt' is neither a variable nor a column")]
    [InlineData("model: y/a = b*t", Data, "The left side may use columns and constants, but no variable")]
    [InlineData("model: ln(y - 1) = a*t", Data, "d.csv:2: The left side must be a finite number")]
    [InlineData("model: y = a*run", Data, "The column 'run' holds text, such as 'a'")]
    [InlineData("model: y = a*mean(t)", Data, "cannot take a whole column")]
    [InlineData("model: y = a*t + T", Data, "Both 't' and 'T' stand for the column 't'")]
    [InlineData("model: 'y = c[t]'", Data, "1 to 2")]
    [InlineData("model: 'y = a*(run == \"c\")'", Data, "No row has 'c' under 'run'")]
    [InlineData("model: 'y = sum(a*t for i in 1..1e9)'", Data, "limit of 10000 operations")]
    [InlineData("model: 1 = a", Data, "uses no column")]
    [InlineData(Line + ", sigma: t", Data, "d.csv:2: 'sigma' must be above 0, but is 0 in this row")]
    [InlineData(Line + ", loss-scale: 2", Data, "needs a 'loss'")]
    [InlineData(Line, "t,y,a\n1,2,3", "'a' is both a name in this file and a column")]
    [InlineData(Line, "1,2\n3,4", "d.csv:1: No row above this one names the columns")]
    [InlineData(Line, "t,y\n1,2\n2,<0.5\n3,4\n4,5", "d.csv:3: '<0.5' under 'y' is not a number")]
    [InlineData(Line, "t,y\n1,2 mm\n2,3 mm", "The column 'y' holds text, such as '2 mm'")]
    [InlineData(Line, "t;y\n1;1,250\n2;3", "d.csv:2: '1,250' under 'y' is ambiguous")]
    [InlineData(Line, "t,y\n1,\n,2", "No row has a value in each of the columns")]
    public void A_bad_fit_gets_its_place_and_cause(string fit, string data, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Plan(fit, data)).Message);

    [Fact]
    public void A_fit_takes_the_place_of_the_objective() =>
        Assert.Contains(
            "'fit' takes the place of",
            Assert.Throws<InputException>(() => Plan(Line, more: "minimize: a")).Message
        );

    private ProblemPlan Plan(string fit, string data = Data, string more = "")
    {
        _folder.Write("d.csv", data);
        return TestHost.Problem(
            _folder.Write(
                "fit.yaml",
                $$"""
                variables: [{ name: a }, { name: b }, { name: c, size: 2 }]
                constants: { offset: { b: 2, a: 1 } }
                expressions: { twice: 2*a }
                fit: { data: d.csv, {{fit}} }
                {{more}}
                """
            )
        );
    }
}
