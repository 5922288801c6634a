namespace Swarm.Problems.Tests;

public class BatchTests
{
    [SkippableTheory]
    [InlineData("{ use: classic/*, dimension: [1, 13] }")]
    [InlineData("{ use: classic/*, dimension: 13, shift: true, rotate: true }")]
    [InlineData("{ use: bbob/*, dimension: [2, 13] }")]
    [InlineData("{ use: cec*, dimension: 10 }")]
    [InlineData("{ use: cec201*, dimension: 30 }")]
    public void A_value_depends_neither_on_its_batch_nor_on_its_place(string problems)
    {
        _ = problems.Contains("cec", StringComparison.Ordinal) ? OutsideData.Benchmarks : null;
        var plans = TestHost.Checked(faults => TestHost.Host.PlanProblems(TestHost.Yaml(problems), faults));
        Assert.True(plans.Count >= 15);
        Assert.All(
            plans,
            plan =>
            {
                using var problem = new Evaluator(plan);
                var points = problem.RandomPoints(19);
                double[] alone = [.. points.Select(point => problem.ValueAt(point))];
                Assert.All(alone, value => Assert.True(double.IsFinite(value)));
                Assert.Equal(alone, problem.ValuesAt(points));
                Assert.Equal(alone[3..], problem.ValuesAt(points[3..]));

                // Neighbours that overflow or are no numbers must not leak into other lanes.
                double[][] wild =
                [
                    [.. points[0].Select(_ => double.NaN)],
                    [.. points[0].Select(_ => 1e300)],
                ];
                Assert.Equal(alone, problem.ValuesAt([.. wild, .. points])[2..]);
            }
        );
    }
}
