using System.Globalization;

namespace Swarm.Problems.Tests.Engineering;

public class BenchmarkTests
{
    private static readonly string[] Ids =
    [
        .. TestHost
            .Checked(faults =>
                new[] { "cec2006/*", "design/*", "dispatch/*", "pv/*" }
                    .SelectMany(family => TestHost.Host.PlanProblems(TestHost.Yaml(family), faults))
                    .ToList()
            )
            .Select(plan => plan.Name),
    ];

    public static TheoryData<string> Problems => [.. Ids];

    [Fact]
    public void The_wildcards_match_the_forty_benchmarks() => Assert.Equal(40, Ids.Length);

    [SkippableTheory]
    [MemberData(nameof(Problems))]
    public void Values_and_constraints_match_the_organisers_programs(string id)
    {
        var rows = File.ReadLines(Path.Combine(OutsideData.Reference, "applied.csv"))
            .Select(line => line.Split(','))
            .Where(row => row[0] == id)
            .ToList();
        using var evaluator = new Evaluator(id);
        Assert.Equal(4, rows.Count);
        foreach (var row in rows)
        {
            var (value, constraints, point) = (Numbers(row[1])[0], Numbers(row[2]), Numbers(row[3]));
            var actual = evaluator.Batch(point)[0];
            Assert.All(
                evaluator.Problem.Variables,
                (variable, j) => Assert.InRange(point[j], variable.Lower, variable.Upper)
            );

            // A weight of 1e7 magnifies the rounding error of a sum of 140 outputs.
            Assert.Equal(value, actual[0], Math.Abs(value) * (id == "dispatch/eld140" ? 1e-8 : 1e-9));
            Assert.Equal(constraints.Length, actual.Length - 1);
            Assert.All(
                constraints,
                (expected, k) => Assert.Equal(expected, actual[k + 1], 1e-7 * Math.Max(1, Math.Abs(expected)))
            );
        }

        var best = Numbers(rows[0][1])[0];
        Assert.Equal(best, evaluator.Problem.BestKnown.Value, 1e-8 * Math.Abs(best));
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void A_result_does_not_depend_on_its_batch(string id)
    {
        using var evaluator = new Evaluator(id);
        var points = RandomPoints(evaluator.Problem, 19);
        var together = evaluator.Batch(points);
        Assert.All(together, result => Assert.All(result, number => Assert.True(double.IsFinite(number))));
        Assert.Equal(together, points.Select(point => evaluator.Batch(point)[0]));
        Assert.Equal(together, Enumerable.Reverse(evaluator.Batch([.. Enumerable.Reverse(points)])));
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void Evaluating_allocates_nothing_and_leaves_the_points_alone(string id)
    {
        using var evaluator = new Evaluator(id);
        var (batch, point) = (new ProblemBatch(evaluator.Problem), RandomPoints(evaluator.Problem, 1)[0]);
        batch.Reset(1);
        point.CopyTo(batch.Points[0].Values);
        evaluator.Problem.Evaluate(batch);
        var before = GC.GetAllocatedBytesForCurrentThread();
        evaluator.Problem.Evaluate(batch);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(point, batch.Points[0].Values.ToArray());
    }

    [Theory]
    [InlineData("cec2006/g01", -15, 1e-12, "1 1 1 1 1 1 1 1 1 3 3 3 1")]
    [InlineData("cec2006/g04", -30665.539, 1e-3, "78 33 29.9952560256816 45 36.77581290578821")]
    [InlineData(
        "cec2006/g05",
        5126.4967,
        1e-4,
        "679.9451482970287 1026.066976000047 0.11887636909441043 -0.39623348521517826"
    )]
    [InlineData("cec2006/g06", -6961.81388, 1e-5, "14.095 0.8429607892154796")]
    [InlineData("cec2006/g08", -0.095825, 1e-6, "1.227971352607526 4.245373366122749")]
    [InlineData("cec2006/g11", 0.7499, 1e-8, "-0.7070360700371706 0.5000000043336068")]
    [InlineData("cec2006/g12", -1, 0, "5 5 5")]
    [InlineData("cec2006/g16", -1.905155, 1e-6, "705.1745370700905 68.6 102.9 282.3249315936603 37.58411642580548")]
    [InlineData("cec2006/g24", -5.508013, 1e-6, "2.32952019747762 3.17849307411774")]
    [InlineData(
        "design/welded-beam",
        1.724852,
        1e-6,
        "0.20572963978526 3.470488665648117 9.036623910362708 0.20572963978626"
    )]
    [InlineData("design/pressure-vessel", 6059.714335, 1e-6, "13 7 42.09844559585 176.6365958426")]
    [InlineData("design/pressure-vessel", 6059.714335, 1e-6, "12.5 7.4 42.09844559585 176.6365958426")]
    [InlineData("design/spring", 0.012665232788, 1e-11, "0.05168906127045329 0.3567177443135212 11.288965487057188")]
    [InlineData(
        "design/speed-reducer",
        2994.4244658,
        1e-6,
        "3.5 0.7 17 7.3 7.715319911480345 3.350540949106892 5.286654464981222"
    )]
    [InlineData(
        "design/refrigeration",
        0.032213000814,
        1e-9,
        "0.001 0.001 0.001 0.001 0.001 0.001 1.524 1.524 5 2 0.001 0.001 0.007293400781 0.0875558317044"
    )]
    [InlineData(
        "pv/single-diode",
        9.8602e-4,
        5e-9,
        "0.760775530329 0.323020811561 0.0363770926579 53.718524393 1.48118359052"
    )]
    [InlineData(
        "pv/double-diode",
        9.8248e-4,
        5e-9,
        "0.760781079126 0.225974365462 0.749346687906 0.0367404295142 55.4854383367 1.45101680247 2"
    )]
    [InlineData("pv/module", 2.4251e-3, 5e-8, "1.03051429883 3.48226293747 1.20127100853 981.982279044 48.6428348893")]
    public void The_published_optimum_is_feasible_and_has_the_published_value(
        string id,
        double value,
        double tolerance,
        string point
    )
    {
        using var evaluator = new Evaluator(id);
        var (result, inequalities) = (evaluator.Batch(Numbers(point))[0], evaluator.Problem.Inequalities);
        Assert.Equal(value, result[0], tolerance);
        Assert.Equal(value, evaluator.Problem.BestKnown.Value, tolerance);
        Assert.All(result.Skip(1).Take(inequalities), g => Assert.True(g <= 1e-6));
        Assert.All(result.Skip(1 + inequalities), h => Assert.InRange(h, -1.0001e-4, 1.0001e-4));
        Assert.Contains(evaluator.Problem.ConstraintNames.Count, new[] { 0, result.Length - 1 });
    }

    [Theory]
    [InlineData("pv/single-diode", "0.7 0.3 0.03 0 1.5")]
    [InlineData("pv/module", "1 3 1 900 1")]
    [InlineData("cec2006/g08", "0 4")]
    public void Where_a_formula_breaks_down_the_value_is_not_finite(string id, string point)
    {
        using var evaluator = new Evaluator(id);
        Assert.False(double.IsFinite(evaluator.ValueAt(Numbers(point))));
    }

    [Theory]
    [InlineData("dispatch/eld6")]
    [InlineData("dispatch/eld40")]
    [InlineData("dispatch/eld140")]
    [InlineData("dispatch/hydrothermal2")]
    public void Cost_and_penalties_add_up_to_the_value(string id)
    {
        using var evaluator = new Evaluator(id);
        var point = RandomPoints(evaluator.Problem, 1)[0];
        var figures = evaluator.Explain(point);
        Assert.True(figures["penalties"] > 0);
        Assert.Equal(evaluator.ValueAt(point), figures["fuel cost"] + figures["penalties"]);
    }

    [Fact]
    public void A_dispatch_is_explained_as_worked_out_by_hand()
    {
        // Unit 1 is 10 MW inside its zone from 350 to 380, and unit 3 is 5 MW above the 265 that it can ramp to.
        using var evaluator = new Evaluator("dispatch/eld6");
        var figures = evaluator.Explain(360, 200, 270, 150, 200, 120);
        Assert.Equal(3667.2 + 2580 + 3171.1 + 2052.5 + 2640 + 1738, figures["fuel cost"], 1e-9);
        Assert.Equal(1300 - 1263 - figures["transmission loss"], figures["imbalance"], 1e-9);
        Assert.Equal((5, 10), (figures["beyond ramp limits"], figures["inside prohibited zones"]));
        Assert.Equal((1e3 * figures["imbalance"]) + (2e5 * 5) + (1e5 * 10), figures["penalties"], 1e-6);
    }

    [Theory]
    [InlineData("dispatch/eld13", 1e5, 2e3)]
    [InlineData("dispatch/eld140", 1e7, (2 * 140 * 1e5) + 2e7)]
    public void An_output_above_its_capacity_has_the_organisers_penalty(
        string id,
        double balanceWeight,
        double perMegawatt
    )
    {
        // The first unit can ramp to its capacity, so one MW more is one MW beyond both limits.
        using var evaluator = new Evaluator(id);
        double[] point = [.. evaluator.Problem.Variables.Select(variable => variable.Upper)];
        var before = evaluator.Explain(point)["penalties"];
        point[0]++;
        Assert.Equal(balanceWeight + perMegawatt, evaluator.Explain(point)["penalties"] - before, 1e-2);
    }

    [Fact]
    public void Outputs_are_rounded_to_four_decimals_with_halves_away_from_zero()
    {
        // 400.03125 is exact in binary, and rounding to even would give 400.0312.
        using var evaluator = new Evaluator("dispatch/eld6");
        Assert.Equal(
            evaluator.ValueAt(400.0313, 200, 260, 150, 200, 120),
            evaluator.ValueAt(400.03125, 200, 260, 150, 200, 120)
        );
    }

    // At its default scale of 0.5, DE/rand/1 contracts faster than it travels along this problem's curved valley, and
    // stalls.
    [Fact]
    public void Differential_evolution_finds_the_published_fit() =>
        Assert.Equal(
            9.8602e-4,
            TestHost.Run("de", TestHost.Problem("pv/single-diode"), 50_000, parameters: "{ scale: 0.7 }").Value,
            5e-9
        );

    private static double[] Numbers(string text) =>
        [
            .. text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(number => double.Parse(number, CultureInfo.InvariantCulture)),
        ];

    // The lowest tenth of each range is left out, since the module's residual overflows at a small ideality.
    private static double[][] RandomPoints(Problem problem, int count)
    {
        var random = new Random(1);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    problem
                        .Variables.Select(v => double.Lerp(v.Lower, v.Upper, 0.1 + (0.9 * random.NextDouble())))
                        .ToArray()
                ),
        ];
    }
}
