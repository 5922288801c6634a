namespace Swarm.Algorithms.Tests.Recipes;

/// <summary>
/// Limits on the median error that independent implementations of the five papers keep with a margin.
/// </summary>
public class PaperTests
{
    [Theory]
    [InlineData("pso-atps", "classic/sphere", 11, 100_000, 1e-100)]
    [InlineData("pso-atps", "classic/rastrigin", 11, 100_000, 1e-12)]
    [InlineData("pso-atps", "classic/rosenbrock", 11, 100_000, 0.5)]
    [InlineData("pso-atps", "classic/levy", 11, 100_000, 1e-3)]
    [InlineData("sp-qpso", "cec2006/g03", 9, 100_000, 2e-3)]
    [InlineData("sp-qpso", "cec2006/g04", 9, 100_000, 1e-4)]
    [InlineData("sp-qpso", "cec2006/g06", 9, 100_000, 1e-2)]
    [InlineData("sp-qpso", "cec2006/g08", 9, 10_000, 1e-8)]
    [InlineData("sp-qpso", "cec2006/g09", 9, 100_000, 2e-2)]
    [InlineData("sp-qpso", "cec2006/g11", 9, 100_000, 5e-4)]
    public void The_median_error_is_within_its_limit(
        string algorithm,
        string problem,
        int runs,
        int budget,
        double limit
    ) => Assert.InRange(Errors(algorithm, problem, runs, budget)[runs / 2], -1e-6, limit);

    [Fact]
    public void HeDE_PSO_solves_the_refrigeration_design_ten_times_in_eleven() =>
        Assert.InRange(Errors("hede-pso", "design/refrigeration", 11, 200_000)[9], -1e-8, 1e-8);

    // Table 4 of the SP-QPSO paper has a mean of −0.134 ± 0.117 on g03, whose optimum is −1, and the optimum on g11.
    [Fact]
    public void DECV_fails_and_succeeds_where_it_is_published_to()
    {
        Assert.InRange(Errors("decv", "cec2006/g03", 5, 240_000)[2], 0.6, 1);
        Assert.InRange(Errors("decv", "cec2006/g11", 5, 240_000)[4], -1e-8, 1e-6);
    }

    // Table 3 of that paper has 0.74, which lies under the suite's optimum of 0.7499.
    [Fact]
    public void Under_the_loose_rule_SP_QPSO_reaches_its_published_value()
    {
        var loose = TestHost.Problem("{ use: cec2006/g11, equalities: one-sided, tolerance: 0.01 }");
        var result = TestHost.Run("sp-qpso", loose, 100_000);
        Assert.Null(loose.BestKnown);
        Assert.Equal(0, result.Violation);
        Assert.Equal(0.74, result.Value, 5e-4);
    }

    [SkippableTheory]
    [InlineData("sqppso-sono", 3, 1e-6)]
    [InlineData("sqppso-sono", 6, 1.5)]
    [InlineData("sqppso-sono", 9, 30)]
    [InlineData("sqppso-sono", 12, 2500)]
    [InlineData("sqppso-sono", 13, 450)]
    [InlineData("sqppso-sono", 18, 400)]
    [InlineData("hede-pso", 3, 1e-6)]
    [InlineData("hede-pso", 5, 40)]
    [InlineData("hede-pso", 13, 300)]
    [InlineData("hede-pso", 15, 150)]
    [InlineData("htnpio", 1, 1e-2)]
    [InlineData("htnpio", 5, 80)]
    [InlineData("htnpio", 6, 1e-8)]
    [InlineData("htnpio", 13, 300)]
    [InlineData("htnpio", 15, 45)]
    public void On_CEC2017_the_median_error_is_within_its_limit(string algorithm, int function, double limit)
    {
        Skip.If(
            Environment.GetEnvironmentVariable("SWARM_TEST_LONG") is null,
            "Takes 50 million evaluations in all. Set SWARM_TEST_LONG=1."
        );
        _ = OutsideData.Benchmarks;
        Assert.InRange(Errors(algorithm, $"{{ use: cec2017/f{function}, dimension: 30 }}", 11, 300_000)[5], 0, limit);
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("{ search: nelder-mead }")]
    [InlineData("{ constraints: epsilon }")]
    public void Parts_of_three_papers_combine_and_swap(string parameters)
    {
        var result = TestHost.Run(
            Repository.PathOf("samples/recipes/three-papers.yaml"),
            TestHost.Problem("cec2006/g06"),
            30_000,
            parameters: parameters
        );
        Assert.Equal(0, result.Violation);
        Assert.Equal(-6961.81387558, result.Value, 1.0);
    }

    private static List<double> Errors(string algorithm, string problem, int runs, int budget)
    {
        var plan = TestHost.Problem(problem);
        var results = Enumerable.Range(1, runs).Select(seed => TestHost.Run(algorithm, plan, budget, (ulong)seed));
        return
        [
            .. results
                .Select(result => result.Violation > 0 ? double.PositiveInfinity : result.Value - plan.BestKnown.Value)
                .Order(),
        ];
    }
}
