namespace Swarm.Algorithms.Tests.Acceptances;

public class ChanceAcceptanceTests
{
    private const string Metropolis = "{ use: metropolis, temperature: 2 }";
    private const string Sometimes = "{ use: sometimes, probability: 0.3 }";
    private const double Failed = double.PositiveInfinity;

    // The incumbent is feasible with the value 5. A loss of 2 at a temperature of 2 has the probability 1/e = 0.3679.
    [Theory]
    [InlineData(Metropolis, 0, 5, 0.999, true)]
    [InlineData(Metropolis, 0, 7, 0.367, true)]
    [InlineData(Metropolis, 0, 7, 0.368, false)]
    [InlineData(Metropolis, 2, -100, 0.367, true)]
    [InlineData(Metropolis, 2, -100, 0.368, false)]
    [InlineData(Metropolis, Failed, Failed, 1e-9, false)]
    [InlineData("{ use: metropolis, temperature: 0 }", 0, 5.001, 1e-9, false)]
    [InlineData(Sometimes, 0, 4, 0.29, true)]
    [InlineData(Sometimes, 0, 4, 0.31, false)]
    [InlineData(Sometimes, 0, 6, 0.01, false)]
    public void A_draw_decides(string rule, double violation, double value, double draw, bool expected)
    {
        using var bench = new Workbench([0]);
        bench.Script([draw]);
        Assert.Equal(expected, bench.Build<Acceptance>(rule).Accepts(new(violation, value), new(0, 5)));
    }
}
