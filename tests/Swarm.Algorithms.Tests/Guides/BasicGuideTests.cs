namespace Swarm.Algorithms.Tests.Guides;

public class BasicGuideTests
{
    // The values are 20, 2, 40 and 34, whose inverses are as 68 : 680 : 34 : 40.
    [Theory]
    [
        InlineData("current", -2, 6),
        InlineData("global-best", 1, 1),
        InlineData("group-best", 1, 1),
        InlineData("group-mean", 1.5, 1)
    ]
    [InlineData("random-member", 4, 2), InlineData("better-member", 1, -5)]
    [InlineData("{ use: mean-of-leaders, by: { use: by-index, count: 2 } }", 2, -2)]
    [InlineData("weighted-mean", 1004.0 / 822, 820.0 / 822)]
    public void A_guide_gives_the_worked_point(string guide, double first, double second)
    {
        using var bench = new Workbench([4, 2], [1, 1], [-2, 6], [3, -5]);
        bench.Script([0.1, 0.9]);
        Assert.Equal([first, second], bench.Pick(bench.Build<Guide>(guide), 2), Close.Enough);
    }
}
