namespace Swarm.Algorithms.Tests.Variations;

public sealed class FormulaTests : IDisposable
{
    // The second member is the global best.
    private readonly Workbench _bench = new([3, -2.5], [1, 0.5]);

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("x + 2*(upper - lower)/range - parent", 2, 2)]
    [InlineData("-x^2 + x^3", 18, -21.875)]
    [InlineData("x^-1 + x^0 + pow(x, 9)", 19684.333333333333, -3814.097265625)]
    [InlineData("abs(x)^0.5 - sqrt(abs(x))", 0, 0)]
    [InlineData("sign(x) + 10*floor(x) + 100*ceil(x) + 1000*round(x)", 3331, -3231)]
    [InlineData("mod(x, 2)", 1, 1.5)]
    [InlineData("min(x, 5, 1) + max(x, -1) + clamp(x, -2, 2)", 6, -5.5)]
    [InlineData("exp(x)", 20.085536923187668, 0.0820849986238988)]
    [InlineData("ln(abs(x)) + log(e*x/x)", 2.09861228866811, 1.916290731874155)]
    [InlineData("sin(x) + 10*cos(x)", -9.758804957944587, -8.609908299573294)]
    [InlineData("tan(x)", -0.1425465430742778, 0.7470222972386603)]
    [InlineData("tanh(x) + 1e9*tanh(x/1e9)", 3.9950547536867305, -3.4866142981514303)]
    [InlineData("if(x > 0, 1, 2) + if(x - 3, 10, 20) + if(D == 2, 100, 200)", 121, 112)]
    [InlineData("(x < 3) + 2*(x <= 3) + 4*(x >= 3) + 8*(x == 3) + 16*(x != 3)", 14, 19)]
    [InlineData("-3 < x < 0", 0, 1)]
    [InlineData("tau*budget + 10*t + 100*D + 1000*N + atan(1)*4/pi", 2213, 2213)]
    public void A_formula_gives_what_was_worked_out_by_hand(string formula, double first, double second) =>
        Assert.Equal([first, second], _bench.Vary($"{{ use: formula, x: '{formula}' }}", 0), Near);

    [Fact]
    public void Names_stand_for_guides_and_controls_in_their_letter_case()
    {
        _bench.Script([0.25]);
        const string Move =
            "{ use: formula, x: x + r*(d - x)*D + r + e, where: { d: global-best, r: uniform, e: 10 } }";
        Assert.Equal([12.25, 9.25], _bench.Vary(Move, 0));
    }

    [Fact]
    public void Each_draw_is_fresh_for_each_coordinate_unless_it_has_a_name()
    {
        _bench.Script([0.1, 0.2, 0.3, 0.4, 0.75, 0.25], [5, 7]);
        const string Move =
            "{ use: formula, x: r + 10*r + 100*uniform + 1000*normal + 1e4*cauchy, let: { r: uniform } }";
        Assert.Equal([15_031.1, -2957.8], _bench.Vary(Move, 0), Near);
    }

    [Fact]
    public void The_candidate_sees_the_new_velocity_and_a_definition_the_old_one()
    {
        Workbench.Fill(_bench.Population.Velocity, [1, 2]);
        Assert.Equal([105, 201.5], _bench.Vary("{ use: formula, v: 2*v, x: x + v + 100*old, let: { old: v } }", 0));
        Assert.Equal([2, 4], Workbench.Values(_bench.Population.Velocity)[0]);
    }

    // Forty rows of 100 numbers outlast the pages on which they are drawn.
    [Fact]
    public void Many_draws_stay_apart()
    {
        using Workbench bench = new(new double[100]),
            twin = new(new double[100]);
        var expected = new double[100];
        for (var k = 0; k < 40; k++)
        {
            expected = [.. expected.Zip(twin.Run.Random.Uniforms(100).Values.ToArray(), (sum, u) => sum + u)];
        }

        Assert.Equal(
            expected,
            bench.Vary($"{{ use: formula, x: {string.Join(" + ", Enumerable.Repeat("uniform", 40))} }}", 0)
        );
    }

    [Theory]
    [InlineData("{ use: levy-flight, scale: 0.1, index: 1.2 }", "x: x + 0.1*levy*range, index: 1.2")]
    [InlineData(
        "{ use: box-jump, base: p-best, scale: uniform, probability: 0.3 }",
        "x: 'b + jump*(uniform < 0.3)', let: { jump: s*(lower + uniform*range) }, where: { s: uniform, b: p-best }"
    )]
    [InlineData(
        "{ use: random-walk, weight: { use: success-history, distribution: cauchy }, draw: none }",
        "x: c + w*s*(g - s*c), let: { s: normal }, where: { g: global-best, c: current, w: { use: success-history, "
            + "distribution: cauchy } }"
    )]
    public void It_has_the_bits_of_the_same_equation_in_CSharp(string variation, string formula)
    {
        var problem = TestHost.Problem("{ use: classic/rastrigin, dimension: 11, shift: true }");
        double[] Point(string with) =>
            [
                .. TestHost
                    .Run(
                        $"{{ population: {{ size: 20 }}, steps: [{{ use: vary, with: [{with}], accept: if-better "
                            + $"}}] }}",
                        problem,
                        2000
                    )
                    .Point,
            ];

        Assert.Equal(Point(variation), Point($"{{ use: formula, {formula} }}"));
    }

    [Theory]
    [InlineData("x: x + g", 6, "At character 5 of 'x + g': Unknown name 'g'.")]
    [InlineData("x: x + Normal", 6, "Did you mean 'normal'?")]
    [InlineData("x: x +", 6, "Expected a number")]
    [InlineData("x: [x]", 6, "Expected a formula, but found a list.")]
    [InlineData("x: x + 1/0", 6, "not a finite number")]
    [InlineData("x: x[1]", 6, "Only numbers, names and functions")]
    [InlineData("x: asin(x)", 6, "'asin' is no function of a vector.")]
    [InlineData("x: x(1 - x)", 6, "Write a product with *.")]
    [InlineData("x: normal(0, 1)", 6, "'normal' takes no arguments")]
    [InlineData("x: min(x)", 6, "takes 2 arguments or more, not 1")]
    [InlineData("x: x|v: 2*w", 7, "Unknown name 'w'")]
    [InlineData("x: x|v:", 7, "Expected a formula, but found nothing.")]
    [InlineData("x: x|where: { g: global-best }", 7, "'g' has no effect")]
    [InlineData("x: x + t|where: { t: 1 }", 7, "'t' already has a meaning")]
    [InlineData("x: x|where: { p-best: p-best }", 7, "'p-best' is no name for a formula")]
    [InlineData("x: a|let: { a: b, b: a }", 7, "'a' is defined by itself")]
    [InlineData("x: a|where: { a: 1 }|let: { a: 2 }", 8, "'a' is defined twice")]
    [InlineData("x: a|let: [a]", 7, "'let' needs names with their formulas")]
    public void A_fault_is_refused_at_its_line(string options, int line, string cause)
    {
        var fault = Refusal(options);
        Assert.Contains(cause, fault.Message);
        Assert.Equal(line, fault.Location.Line);
    }

    [Fact]
    public void A_rule_past_the_limit_is_refused() =>
        Assert.Contains(
            "limit of 1000 operations",
            Refusal("x: x" + string.Concat(Enumerable.Repeat("+x", 50_000))).Message
        );

    private static bool Near(double a, double b) => Math.Abs(a - b) <= 1e-12 * (1 + Math.Abs(a));

    private static InputFault Refusal(string options)
    {
        var recipe =
            $"population: {{ size: 5 }}\nsteps:\n- use: vary\n  with:\n  - use: formula\n    "
            + $"{options.Replace("|", "\n    ")}";
        return Assert.Throws<InputException>(() => TestHost.Run(recipe, TestProblem.Sphere(2), 100)).Faults.Single();
    }
}
