namespace Swarm.Algorithms.Tests.Controls;

public class MemberControlTests
{
    // With k = 2·ln 3 the middle member has (3 − 1)/(9 − 1) of the rise.
    [Theory, InlineData("0", 3), InlineData("2*ln(3)", 2)]
    public void Graded_values_rise_with_the_number_of_the_member(string curvature, double middle)
    {
        using var bench = new Workbench([1], [2], [3]);
        var control = bench.Build<Control>($"{{ use: graded, from: 1, to: 5, curvature: {curvature} }}");
        Assert.Equal([1, middle, 5], control.For(bench.Begin())[..3].ToArray(), Close.Enough);
    }

    // The values are 1, 49, 25 and 25, and one that failed and does not count.
    [Theory, InlineData(0, 2, 1), InlineData(0, 1, 2), InlineData(1, 2, 2), InlineData(0, 4, 1)]
    public void A_group_is_ahead_only_if_its_mean_is_better(int one, int other, double expected)
    {
        var problem = new TestProblem(Variable.Box(1, -10, 10), (x, _) => x[0] < 0 ? double.NaN : x[0] * x[0]);
        using var bench = new Workbench(problem, 1000, [1], [7], [5], [5], [-1]);
        var group = new Group(bench.Run);
        group.Set([one, other]);
        Assert.Equal(
            expected,
            bench.Build<Control>("{ use: group-standing, ahead: 1, behind: 2 }").For(bench.Begin().Part([one], group))[
                one
            ]
        );
    }

    [Fact]
    public void Members_keep_their_values_until_the_elite_has_moved_the_location()
    {
        using var bench = new Workbench([4], [1], [3], [2]);
        var control = bench.Build<Control>(
            "{ use: elite-adapted, initial: 1, min: 0.5, max: 2, renew: { use: every, generations: 3 } }"
        );
        bench.Script(cauchys: [-9, 2, 1, 30, 0, 1, 0, 0]);

        // The better half has 1.2 and 2, so μ becomes 0.9·1 + 0.1·1.6.
        foreach (var expected in new[] { [0.5, 1.2, 1.1, 2], [0.5, 1.2, 1.1, 2], new[] { 1.06, 1.16, 1.06, 1.06 } })
        {
            Assert.Equal(expected, control.For(bench.Begin())[..4].ToArray(), Close.Enough);
            bench.Run.EndGeneration();
        }
    }

    [Fact]
    public void Limits_in_the_wrong_order_are_refused()
    {
        using var bench = new Workbench([1]);
        Assert.Contains(
            "'min' is above 'max'",
            Assert
                .Throws<InputException>(() =>
                    bench.Build<Control>("{ use: elite-adapted, initial: 1, min: 2, max: 1 }")
                )
                .Message
        );
    }
}
