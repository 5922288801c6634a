using Swarm.Hosting.Runs;

namespace Swarm.Problems.Tests.Engineering;

public sealed class CustomDispatchTests : IDisposable
{
    private const string Header = "unit,pmin,pmax,a,b,c";
    private const string TwoUnits = $"{Header}\nNorth,10,100,0.01,2,50\nSouth,20,200,0.02,1,30\n";

    private readonly TempFolder _folder = new();

    [Fact]
    public void The_best_dispatch_has_equal_marginal_costs()
    {
        // 0.02·P1 + 2 = 0.04·P2 + 1 and P1 + P2 = 130 give 70 and 60, which cost 239 + 162.
        var plan = Plan(TwoUnits, 130);
        var result = TestHost.Run("de", plan, 20_000);
        Assert.Equal(["North", "South"], plan.Variables.Select(variable => variable.Name));
        Assert.Equal(70, result.Point[0], 1e-3);
        Assert.Equal(60, result.Point[1], 1e-3);
        Assert.Equal(401, result.Value, 1e-6);
        Assert.True(result.Feasible);
    }

    [Fact]
    public void A_zone_moves_the_best_dispatch_to_its_nearer_edge()
    {
        var result = TestHost.Run("de", Plan(TwoUnits, 130, zones: "north,65,90"), 20_000);
        Assert.Equal(65, result.Point[0], 1e-6);
        Assert.Equal(222.25 + 179.5, result.Value, 1e-6);
    }

    [Fact]
    public void A_shortfall_is_infeasible_and_shown_apart_from_the_cost()
    {
        // The steepest marginal cost is South's, 0.04·200 + 1.
        using var evaluator = new Evaluator(Node(TwoUnits, 135));
        var (figures, result) = (evaluator.Explain(70, 60), evaluator.Batch([70, 60])[0]);
        Assert.Equal((401, -5, 2 * 9 * 5), (figures["fuel cost"], figures["imbalance"], figures["penalties"]));
        Assert.Equal([491, 5 - 0.135], result);
    }

    [Fact]
    public void Valve_points_add_to_the_cost_and_ramps_narrow_the_bounds()
    {
        using var evaluator = new Evaluator(
            Node(
                "No.;Pmin (MW);Pmax (MW);a ($/MW²h);b;c;e;f;Ramp up;Ramp "
                    + "down;Previous\n7,0;10;100;0,01;2;1.050;30;0,05;20;60;55",
                70
            )
        );
        Assert.Equal(new Variable("unit7", 10, 75) { Unit = "MW" }, evaluator.Problem.Variables.Single());
        Assert.Equal(1239 + (30 * Math.Sin(3)), evaluator.ValueAt(70), 1e-10);
    }

    [Fact]
    public void The_sample_is_solved_in_balance()
    {
        // Equal marginal costs give 15275.9304, but put unit 6 at 83.5935 MW, in a zone. At the zone's edge it costs
        // 0.0182 more.
        var plan = TestHost.Problem($"'{Repository.PathOf("samples/problems/power-station.yaml")}'");
        var result = TestHost.Run("de", plan, 60_000);
        Assert.Equal(15275.9486, result.Value, 1e-4);
        Assert.Equal(85, result.Point[5], 1e-4);
        Assert.Equal(1263, result.Point.Sum(), 1e-4);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(300)]
    public void A_demand_at_the_end_of_the_range_can_be_met(double demand) =>
        Assert.Equal(demand, TestHost.Run("de", Plan(TwoUnits, demand), 20_000).Point.Sum(), 1e-6);

    [Theory]
    [InlineData(TwoUnits, 301, "", "cannot meet a demand of 301 MW: they give at most 300 MW, the sum of 'pmax'")]
    [InlineData(TwoUnits, 29, "", "give at least 30 MW, the sum of 'pmin'")]
    [InlineData($"{Header},ramp_up,previous\n1,10,100,0,2,5,20,50", 80, "", "at most 70 MW within their ramp limits")]
    [InlineData(TwoUnits, 130, "South,30,190\nNorth,20,90", "")]
    [InlineData(TwoUnits, 140, "South,30,190\nNorth,20,90", "the nearest that they can give is 130 MW")]
    [InlineData(TwoUnits, 130, "North,0,60\nNorth,50,101", "The zones of 'North' cover all that it can reach")]
    [InlineData(TwoUnits, 130, "Nort,20,30", "zones.csv:2: There is no unit 'Nort'. Did you mean 'North'?")]
    [InlineData(TwoUnits, 130, "North,30,20", "zones.csv:2: 'lower' (30) must be below 'upper' (20)")]
    [InlineData($"{TwoUnits}north,1,2,0,1,1", 130, "", "units.csv:4: The unit 'north' is also on line 2")]
    [InlineData($"{TwoUnits}Total,30,300,0.03,3,80", 130, "", "units.csv:4: 'Total' looks like a row of totals")]
    [InlineData($"{Header}\n1,50,40,0,1,1", 45, "", "units.csv:2: 'pmin' (50) is above 'pmax' (40)")]
    [InlineData($"{Header}\n1,-5,40,0,1,1", 30, "", "units.csv:2: 'pmin' must not be negative")]
    [InlineData($"{Header},e\n1,5,40,0,1,1,30", 30, "", "needs both 'e' and 'f'")]
    [InlineData($"{Header},ramp_up\n1,5,40,0,1,1,30", 30, "", "A ramp limit needs 'previous'")]
    [InlineData($"{Header},ramp_up,previous\n1,50,90,0,1,1,30,0", 60, "", "cannot ramp to between")]
    [InlineData(
        $"{Header}\n1,10,100,240,7,0.007",
        60,
        "",
        "units.csv:1: The cost is a·P² + b·P + c, but these figures look like"
    )]
    [InlineData("pmin,pmax,quadratic,linear,constant\n10,100,240,7,0.007", 60, "", "")]
    [InlineData("pmin (kW),pmax,a,b,c\n10,100,0,7,1", 60, "", "'pmin' is in 'kW', but must be in MW")]
    [InlineData("pmin,pmax,a,b ($/kWh),c\n10,100,0,7,1", 60, "", "'b' is in '$/kWh'")]
    public void What_cannot_be_dispatched_gets_its_cause(string table, double demand, string zones, string expected)
    {
        var error = Record.Exception(() => Plan(table, demand, zones));
        if (expected.Length == 0)
        {
            Assert.Null(error);
        }
        else
        {
            Assert.Contains(expected, Assert.IsType<InputException>(error).Message);
        }
    }

    public void Dispose() => _folder.Dispose();

    private ProblemPlan Plan(string table, double demand, string zones = "") =>
        TestHost.Problem(Node(table, demand, zones));

    private string Node(string table, double demand, string zones = "")
    {
        var option = zones.Length == 0 ? "" : $", zones: '{_folder.Write("zones.csv", "unit,lower,upper\n" + zones)}'";
        return FormattableString.Invariant(
            $"{{ use: custom/dispatch, table: '{_folder.Write("units.csv", table)}', demand: {demand}{option} }}"
        );
    }
}
