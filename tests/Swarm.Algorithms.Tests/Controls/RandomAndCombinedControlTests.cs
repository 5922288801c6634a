namespace Swarm.Algorithms.Tests.Controls;

public class RandomAndCombinedControlTests
{
    [Theory]
    [InlineData("{ use: normal, mean: 0.5, deviation: 0.3 }", -0.1, 0.8)]
    [InlineData("{ use: normal, mean: 0.5, deviation: 0.3, per: generation }", -0.1, -0.1)]
    [InlineData("{ use: normal, mean: 0.5, deviation: 0.3, at-least: 0, at-most: 0.7 }", 0, 0.7)]
    [InlineData("{ use: normal, mean: 0.5, deviation: 0.3, at-least: 0, outside: redraw }", 0.8, 0.65)]
    [InlineData("{ use: normal, mean: 5, deviation: 0, at-most: 1, outside: redraw }", 1, 1)]
    [InlineData("{ use: cauchy, location: 1, scale: 0.1, at-most: 2 }", 2, 0.7)]
    [InlineData("{ use: product, of: [normal, 3, cauchy] }", -180, -9)]
    [InlineData("{ use: limited, value: normal, at-least: -1.5, at-most: 0.25 * N }", -1.5, 0.5)]
    public void Gives_each_member_its_value(string control, double first, double second)
    {
        using var bench = new Workbench([0], [1]);
        bench.Script(normals: [-2, 1, 0.5], cauchys: [30, -3]);
        Assert.Equal([first, second], bench.Build<Control>(control).For(bench.Begin())[..2].ToArray(), Close.Enough);

        bench.Script(normals: [-2, 1, 0.5], cauchys: [30, -3]);
        Assert.Equal(first, bench.Build<Control>(control).Next(bench.Run), Close.Enough);
    }

    [Theory, InlineData(0.249, 7), InlineData(0.25, 6), InlineData(0.499, 6), InlineData(0.5, 0.5)]
    public void A_stage_ends_just_before_its_limit(double progress, double expected)
    {
        using var bench = new Workbench([0]);
        bench.AdvanceTo(progress);
        var stages = bench.Build<Control>("{ use: stages, values: [7, 6, tau], until: [0.25, 0.5] }");
        Assert.Equal((expected, expected), (stages.Next(bench.Run), stages.For(bench.Begin())[0]));
    }

    [Theory]
    [InlineData("{ use: stages, values: [1, 2], until: [0.2, 0.4] }", "makes 3 stages")]
    [InlineData("{ use: stages, values: [1, 2, 3], until: [0.4, 0.2] }", "must rise")]
    [InlineData("{ use: normal, at-least: 2, at-most: 1 }", "is above")]
    public void Options_that_do_not_fit_are_refused(string control, string cause)
    {
        using var bench = new Workbench([0]);
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => bench.Build<Control>(control)).Message,
            StringComparison.Ordinal
        );
    }
}
