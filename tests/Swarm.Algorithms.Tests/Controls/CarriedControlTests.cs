namespace Swarm.Algorithms.Tests.Controls;

public class CarriedControlTests
{
    [Fact]
    public void A_choice_takes_the_number_at_its_pick()
    {
        using var bench = new Workbench([1], [2], [3]);
        bench.Script([0.34, 0.33, 0.99]);
        Assert.Equal(
            [5, 4, 6],
            bench.Build<Control>("{ use: choice, of: [4, 5, 6] }").For(bench.Begin())[..3].ToArray()
        );
    }

    // Both try the new value 7. Only the first one's candidate is better, so only it has 7 the next time.
    [Fact]
    public void A_self_adaptive_value_stays_only_if_its_candidate_does()
    {
        using var bench = new Workbench([5], [5]);
        var control = bench.Build<Control>("{ use: self-adaptive, initial: 2, draw: 7 }");
        bench.Script([0.05, 0.05, 0.5, 0.5]);
        var batch = bench.Begin();
        Assert.Equal([7, 7], control.For(batch)[..2].ToArray());
        Workbench.Fill(batch.Candidates.Rows, [1], [9]);
        bench.Settle();
        Assert.Equal([7, 2], control.For(bench.Begin())[..2].ToArray());
    }
}
