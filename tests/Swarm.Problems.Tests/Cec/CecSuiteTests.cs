using System.Globalization;

namespace Swarm.Problems.Tests.Cec;

public class CecSuiteTests
{
    [Theory]
    [InlineData("cec2013", 28)]
    [InlineData("cec2014", 30)]
    [InlineData("cec2017", 29)]
    [InlineData("cec2022", 12)]
    public void A_wildcard_stands_for_all_but_withdrawn_functions(string suite, int count)
    {
        var names = TestHost
            .Host.Catalogue.Match(Hosting.Catalogues.Role.Problem, $"{suite}/*")
            .Select(entry => entry.Name)
            .ToList();
        Assert.Equal(count, names.Count);
        Assert.DoesNotContain("cec2017/f2", names);
    }

    [Theory]
    [InlineData("cec2013/f1", 15, "2, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90 and 100")]
    [InlineData("cec2014/f17", 2, "10, 20, 30, 50 and 100")]
    [InlineData("cec2017/f11", 20, "10, 30, 50 and 100")]
    [InlineData("cec2017/f29", 2, "10, 30, 50 and 100")]
    [InlineData("cec2017/f5", -1, "2, 10, 20, 30, 50 and 100")]
    [InlineData("cec2022/f6", 2, "10 and 20")]
    public void An_undefined_dimension_is_refused_at_its_line_with_the_valid_ones(
        string id,
        int dimension,
        string valid
    )
    {
        var fault = Assert.Single(
            Assert.Throws<InputException>(() => TestHost.Problem($"use: {id}\ndimension: {dimension}")).Faults
        );
        Assert.Equal(2, fault.Location.Line);
        Assert.EndsWith($"Its dimensions are {valid}.", fault.Message);
    }

    [SkippableTheory]
    [InlineData("cec2014", 30)]
    [InlineData("cec2017", 30)]
    [InlineData("cec2022", 12)]
    public void Exactly_the_pairs_with_reference_values_are_defined(string suite, int functions)
    {
        _ = OutsideData.Benchmarks;
        var faults = new Faults();
        var defined = Enumerable
            .Range(1, functions)
            .SelectMany(number =>
                TestHost.Host.PlanProblems(
                    TestHost.Yaml($"{{ use: {suite}/f{number}, dimension: [2, 5, 10, 20, 30, 40, 50, 100] }}"),
                    faults
                )
            );
        Assert.Equal(
            CecReference.Read(suite).Select(row => (row.Problem, row.X.Length)).Distinct().Order(),
            defined.Select(plan => (plan.Name, plan.Dimension)).Order()
        );
    }

    [SkippableTheory]
    [InlineData("cec2013", 28, new[] { 5, 10, 70 })]
    [InlineData("cec2014", 30, new[] { 10, 100 })]
    [InlineData("cec2017", 30, new[] { 10, 100 })]
    [InlineData("cec2022", 12, new[] { 10, 20 })]
    public void The_best_known_value_is_the_value_at_the_shift(string suite, int functions, int[] dimensions)
    {
        // The minimum of CEC2017 F9 lies elsewhere.
        foreach (var number in Enumerable.Range(1, functions).Where(number => (suite, number) != ("cec2017", 9)))
        {
            var file = Path.Combine(
                OutsideData.Benchmarks,
                suite,
                suite == "cec2013" ? "shift_data.txt" : $"shift_data_{number}.txt"
            );
            double[] shift =
            [
                .. File.ReadLines(file)
                    .First()
                    .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(text => double.Parse(text, CultureInfo.InvariantCulture)),
            ];
            foreach (var dimension in dimensions)
            {
                using var function = new Evaluator($"{suite}/f{number}", dimension);
                Assert.Equal(function.Problem.BestKnown.Value, function.ValueAt(shift[..dimension]), 1e-9);
            }
        }
    }

    // The reference's tolerance would let the cosines all be 1 there, which makes a false valley of error 20 where
    // papers find about 21.
    [SkippableFact]
    public void Far_from_its_optimum_the_cosines_of_CEC2013_F8_are_noise()
    {
        _ = OutsideData.Benchmarks;
        using var function = new Evaluator("cec2013/f8", 100);
        var corners = function.RandomPoints(500).Select(point => point.Select(x => Math.CopySign(100, x)).ToArray());
        var errors = function.ValuesAt([.. corners]).Select(value => value + 700).ToList();
        Assert.InRange(errors.Average(), 20 + Math.E - 1.02, 20 + Math.E - 0.98);
        Assert.InRange(errors.Min(), 21.3, 21.65);
    }

    [SkippableFact]
    public void Far_outside_the_box_a_composition_still_has_a_value()
    {
        _ = OutsideData.Benchmarks;
        using var function = new Evaluator("cec2014/f24", 2);
        Assert.InRange(function.ValueAt(1e5, -1e5), 2400, double.MaxValue);
    }
}
