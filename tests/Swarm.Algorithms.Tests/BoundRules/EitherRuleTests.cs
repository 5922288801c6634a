namespace Swarm.Algorithms.Tests.BoundRules;

public class EitherRuleTests
{
    [Theory, InlineData(0.49, 10, -10), InlineData(0.51, 8, -7)]
    public void One_coin_chooses_the_rule_for_all_coordinates(double coin, double first, double second)
    {
        using var bench = new Workbench([12, -13]);
        bench.Script([coin]);
        Assert.Equal(
            [first, second],
            bench.Vary("{ use: repair, bounds: { use: either, first: clamp, second: reflect } }", 0)
        );
    }
}
