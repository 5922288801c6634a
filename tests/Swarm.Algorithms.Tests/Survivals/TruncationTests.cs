namespace Swarm.Algorithms.Tests.Survivals;

public class TruncationTests
{
    // The parents are at 1, 2 and 6, and the offspring at 3, 7, 5 and 4.
    [Theory]
    [InlineData("plus", 4, new[] { 1, 2, 3 })]
    [InlineData("comma", 4, new[] { 3, 4, 5 })]
    [InlineData("comma", 2, new[] { 1, 3, 7 })]
    [InlineData("elitist", 4, new[] { 1, 3, 4 })]
    [InlineData("{ use: elitist, elites: 2 }", 4, new[] { 1, 2, 3 })]
    [InlineData("{ use: plus, size: 5 }", 4, new[] { 1, 2, 3, 4, 5 })]
    [InlineData("{ use: plus, size: 1 }", 4, new[] { 1 })]
    [InlineData("{ use: comma, size: 50 }", 1, new[] { 1, 2, 3, 6 })]
    public void The_best_of_those_who_compete_survive(string survival, int children, int[] expected)
    {
        using var bench = new Workbench([1], [2], [6], [3], [7], [5], [4]);
        var survivors = Survivors(bench, survival, 3, children);
        Assert.Equal(expected, survivors.Select(member => (int)bench.Population.Position[member].Values[0]).Order());
    }

    [Fact]
    public void A_child_wins_a_tie()
    {
        using var bench = new Workbench([1], [-1]);
        Assert.Equal([1], Survivors(bench, "plus", 1, 1));
    }

    private static int[] Survivors(Workbench bench, string survival, int parents, int children)
    {
        var (old, young, survivors) = (new Group(bench.Run), new Group(bench.Run), new Group(bench.Run));
        old.Set(bench.Population.All.Members[..parents]);
        young.Set(bench.Population.All.Members.Slice(parents, children));
        bench.Build<Survival>(survival).Choose(old, young, survivors);
        return survivors.Members.ToArray();
    }
}
