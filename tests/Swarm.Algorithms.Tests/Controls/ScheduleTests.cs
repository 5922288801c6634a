namespace Swarm.Algorithms.Tests.Controls;

public class ScheduleTests
{
    [Theory]
    [InlineData("{ use: linear, from: 0.9, to: 0.4 }", 0.8, 0.8, 0.8)]
    [InlineData("N*D + t*tau + budget", 1002.2, 1002.2, 1002.4)]
    [InlineData("{ use: chaotic, base: 1, amplitude: 0.5 }", 1.18, 1.18, 1.4608)]
    [InlineData("{ use: uniform, from: 1, to: 3 }", 1.2, 2, 2.8)]
    [InlineData("{ use: uniform, per: generation }", 0.1, 0.1, 0.5)]
    public void A_control_gives_the_worked_values_over_two_generations(
        string yaml,
        double first,
        double second,
        double later
    )
    {
        using var bench = new Workbench([1], [2]);
        bench.AdvanceTo(0.2);
        bench.Script([0.1, 0.5, 0.9]);
        var (control, batch) = (bench.Build<Control>(yaml), bench.Begin());

        Assert.Equal([first, second], control.For(batch).ToArray(), Close.Enough);
        Assert.Equal([first, second], control.For(batch).ToArray(), Close.Enough);
        bench.Run.EndGeneration();
        Assert.Equal(later, control.Next(bench.Run), Close.Enough);
    }
}
