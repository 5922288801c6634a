using Swarm.Hosting.Runs;

namespace Swarm.Problems.Tests.Engineering;

public class CustomFitTests
{
    private static readonly string Sample = Repository.PathOf("samples/problems/solar-cell.yaml");

    [Fact]
    public void The_sample_gives_the_published_parameters()
    {
        var plan = With("");
        var result = TestHost.Run("de", plan, 50_000, parameters: "{ scale: 0.7 }");
        using var evaluator = new Evaluator(Node(""));
        var fitted = plan.Variables.Zip(result.Point).ToDictionary(pair => pair.First.Name, pair => pair.Second);
        Assert.Equal(9.8602e-4, result.Value, 5e-9);
        Assert.Equal(0.76078, fitted["photocurrent"], 1e-5);
        Assert.Equal(0.03638, fitted["series_resistance"], 1e-5);
        Assert.Equal(53.7185, fitted["shunt_resistance"], 1e-3);
        Assert.Equal(1.48118, fitted["ideality"], 1e-5);
        Assert.Equal(0.32302, evaluator.Explain([.. result.Point])["saturation_current"], 1e-5);
        Assert.Null(plan.BestKnown);
    }

    [Fact]
    public void Two_diodes_give_the_published_value()
    {
        using var evaluator = new Evaluator(Node(", model: double-diode"));
        Assert.Equal(
            9.8248e-4,
            evaluator.ValueAt(
                0.760781079,
                Math.Log10(0.225974365),
                Math.Log10(0.749346688),
                0.0367404295,
                55.4854383,
                1.4510168,
                2
            ),
            5e-9
        );
    }

    [Theory]
    [InlineData(60, 9.5, 3e-10, 0.3, 800, 1.05)]
    [InlineData(1, 0.002, 1e-12, 20, 50_000, 1.8)]
    public void The_default_bounds_hold_devices_of_any_size(
        int cells,
        double photocurrent,
        double saturation,
        double series,
        double shunt,
        double ideality
    )
    {
        // A curve made from known parameters, by stepping the junction's voltage to just past open circuit.
        var scale = cells * ideality * 0.025692579;
        var rows = Enumerable
            .Range(0, 41)
            .Select(k => 1.005 * Math.Sqrt(k / 40.0) * scale * Math.Log(photocurrent / saturation))
            .Select(junction =>
            {
                var current = photocurrent - (saturation * (Math.Exp(junction / scale) - 1)) - (junction / shunt);
                return FormattableString.Invariant($"{junction - (current * series)},{current}");
            });
        using var folder = new TempFolder();
        var table = folder.Write("iv.csv", "V,I\n" + string.Join('\n', rows));
        foreach (var (option, expected) in new[] { ("", cells * ideality), ($", cells: {cells}", ideality) })
        {
            var point = TestHost
                .Run(
                    "de",
                    TestHost.Problem($"{{ use: custom/pv, table: '{table}'{option} }}"),
                    50_000,
                    parameters: "{ scale: 0.7 }"
                )
                .Point;
            double[] ratios =
            [
                point[0] / photocurrent,
                1e-6 * Math.Pow(10, point[1]) / saturation,
                point[2] / series,
                point[3] / shunt,
                point[4] / expected,
            ];
            Assert.All(ratios, ratio => Assert.Equal(1, ratio, 1e-3));
        }
    }

    [Fact]
    public void The_user_s_bounds_replace_only_their_defaults()
    {
        var (usual, chosen) = (
            With("").Variables,
            With(", bounds: { saturation-current: [0.01, 1], series-resistance: [0, 0], ideality: [1, 1.5] }").Variables
        );
        Assert.Equal(
            [(usual[0].Lower, usual[0].Upper), (-2, 0), (0, 0), (usual[3].Lower, usual[3].Upper), (1, 1.5)],
            chosen.Select(v => (v.Lower, v.Upper))
        );
        Assert.InRange(With(", bounds: { saturation-current: [0, 1] }").Variables[1].Lower, -30, -6);
    }

    [Theory]
    [InlineData(", bounds: { ideality: [2, 1] }", "'ideality' must be two numbers, the lower first")]
    [InlineData(", bounds: { shunt-resistance: 100 }", "'shunt-resistance' must be two numbers")]
    [InlineData(", cells: 36", "0.0159 V for each of 36 cells")]
    public void Options_that_cannot_be_right_are_refused(string options, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => With(options)).Message);

    private static ProblemPlan With(string options) => TestHost.Problem(Node(options));

    private static string Node(string options) => $"{{ use: '{Sample}'{options} }}";
}
