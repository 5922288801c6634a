namespace Swarm.Algorithms.Tests.Variations;

/// <summary>The member at x = (4, −2) moves. The best is g = (1, 2), and the third is at (−3, 5).</summary>
public class RandomStepTests
{
    // Around g, A = (1, −1) and C = (1, 0.5) give (−2, 5). Around x, A = (0.5, 0) and C = (1.5, 1) give (3, −2).
    [Fact]
    public void Encircling_averages_over_the_centres() =>
        Check(
            [0.5, 1.5],
            "{ use: encircle, around: [global-best, current], reach: 2 }",
            [0.75, 0.25, 0.5, 0.25, 0.625, 0.5, 0.75, 0.5]
        );

    // C = 0.5. With A = 0.5 the centre is g; with A = −1.5 it is the third member.
    [Theory, InlineData(0.625, -0.75, 0.5), InlineData(0.125, 5.25, 11.75)]
    public void A_long_reach_encircles_the_far_point(double draw, double first, double second) =>
        Check([first, second], "{ use: encircle, far: random-member, reach: 2, draw: per-member }", [draw, 0.25, 0.9]);

    // exp(2·ln 4·(−0.5))·cos(−π) = −0.25, and |g − x| = (3, 4).
    [Fact]
    public void A_spiral_scales_the_distances() =>
        Check([0.25, 1], "{ use: spiral, turns: -0.5, growth: 2 * ln(4) }", []);

    // The sines are 1 and −0.5, and |2U·g − x| = (3.5, 5).
    [Fact]
    public void A_sine_step_may_go_either_way() =>
        Check([11, -7], "{ use: sine-step, amplitude: 2 }", [0.25, 7.0 / 12, 0.25, 0.75]);

    // S = (2, −1), so g − S·x = (−7, 0) and x − S·g = (2, 0).
    [Fact]
    public void A_random_walk_uses_one_step_in_both_places()
    {
        Check([0.5, -2], "random-walk", [0.5, 0.5], [2, -1]);
        Check(
            [-1, 2],
            "{ use: random-walk, base: global-best, toward: current, weight: -0.5, draw: none }",
            [],
            [2, -1]
        );
    }

    // At index 1, σ = 1, so S = 0.5·(2/0.5, 3/1.5) = (2, 1) and g − S·x = (−7, 4).
    [Fact]
    public void A_random_walk_can_take_Levy_steps() =>
        Check(
            [-10, 2],
            "{ use: random-walk, steps: levy, index: 1, scale: 0.5, weight: 1, draw: none }",
            [],
            [2, 3, 0.5, -1.5]
        );

    // The random point of the box is (5, −8).
    [Theory]
    [
        InlineData("", 6.5, -6),
        InlineData(", probability: 0.5", 6.5, -2),
        InlineData(", either-sign: true, base: global-best", -1.5, -2)
    ]
    public void A_box_jump_adds_a_point_of_the_box(string options, double first, double second) =>
        Check([first, second], $"{{ use: box-jump, scale: 0.5{options} }}", [0.75, 0.1, 0.4, 0.6]);

    // U = (0.5, 0.25). The steps are 2·U·(g − x) = (−3, 2), and 2·U·x·(3g − x) = (−4, −8).
    [Theory]
    [InlineData("sign: per-coordinate", 4, 4), InlineData("sign: per-member", 4, 0), InlineData("minus: 0.1", -2, 4)]
    [InlineData("sign: none, base: current, stretch: 3, factors: current", 0, -10)]
    public void A_signed_step_starts_at_its_base(string options, double first, double second) =>
        Check([first, second], $"{{ use: signed-step, weight: 2, {options} }}", [0.5, 0.25, 0.2, 0.8]);

    // The next member is g, so β·I = 4π·0.5/4π. The cardioids are |−1·2| and |0.5·1|, and U·(g − x) = (−1.5, 1).
    [Theory, InlineData(0.9, -4.5, 4), InlineData(0.1, 6.5, 0)]
    public void A_cardioid_step_has_one_sign_for_both_terms(double sign, double first, double second) =>
        Check(
            [first, second],
            "{ use: cardioid-step, intensity: 4 * pi, weight: 2 }",
            [0.5, sign, 0.5, 0.25, 0.5, 1.0 / 6, 0.5, 0.25]
        );

    // The first donor drawn is the member itself, and is refused. Then x − donor = (7, −7).
    [Fact]
    public void A_donor_step_draws_a_factor_for_each_coordinate() =>
        Check([11, 1.5], "{ use: donor-step, scale: 2 }", [0.1, 0.9, 0.75, 0.375]);

    [Theory, InlineData("0", new[] { 8, 4, 3, -1.5 }), InlineData("0.7", new[] { 8, 0, 1, -2.5 })]
    public void Followers_move_halfway_to_the_one_that_has_just_moved(string leaders, double[] expected)
    {
        using var bench = new Workbench([8], [0], [2], [-6]);
        var batch = bench.Begin();
        bench.Build<Variation>($"{{ use: follow-chain, leaders: {leaders} }}").Apply(batch);
        Assert.Equal(expected, Workbench.Values(batch.Candidates.Rows).SelectMany(row => row));
    }

    [
        Theory,
        InlineData("{ use: encircle, around: [] }", "at least one"),
        InlineData("{ use: encircle, far: current }", "per-member")
    ]
    public void Options_that_do_not_fit_are_refused(string variation, string cause)
    {
        using var bench = new Workbench([0]);
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => bench.Build<Variation>(variation)).Message,
            StringComparison.Ordinal
        );
    }

    private static void Check(double[] expected, string variation, double[] uniforms, double[] normals = null)
    {
        using var bench = new Workbench([4, -2], [1, 2], [-3, 5]);
        bench.Script(uniforms, normals);
        Assert.Equal(expected, bench.Vary(variation, 0), Close.Enough);
    }
}
