namespace Swarm.Algorithms.Tests.Conditions;

public class StopRuleTests
{
    [Fact]
    public void After_counts_evaluations_or_finished_generations()
    {
        using var bench = new Workbench([1], [2]);
        bool Holds(string options) =>
            bench.Build<Condition>($"{{ use: after, {options} }}").Holds(bench.Population.All);

        Assert.Equal((true, false, false), (Holds("evaluations: 2"), Holds("evaluations: 3"), Holds("generations: 1")));
        bench.Run.EndGeneration();
        Assert.Equal((true, false), (Holds("generations: 1, evaluations: 9"), Holds("generations: 2")));
        Assert.ThrowsAny<Exception>(() => bench.Build<Condition>("after"));
    }

    // The values are 25, 20.25, 16, 12.25, 12.25 and 12.25. Two gains of under 5 add up to one that counts.
    [Fact]
    public void No_improvement_lets_small_gains_add_up()
    {
        using var bench = new Workbench([5]);
        var rule = bench.Build<Condition>("{ use: no-improvement, evaluations: 2, tolerance: 5 }");
        var held = new List<bool> { rule.Holds(bench.Population.All) };
        foreach (var x in new[] { 4.5, 4, 3.5, 3.5, 3.5 })
        {
            bench.Place(bench.Population.Position, [x]);
            held.Add(rule.Holds(bench.Population.All));
        }

        Assert.Equal([false, false, false, false, true, true], held);
    }
}
