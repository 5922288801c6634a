namespace Swarm.Problems.Engineering.Photovoltaics;

/// <summary>The three photovoltaic fits of the literature.</summary>
internal sealed class BenchmarkFit(BenchmarkFit.Case benchmark) : LaneProblem
{
    private readonly Curve _curve = benchmark.Curve.Value;

    public override IReadOnlyList<Variable> Variables { get; } = benchmark.Circuit.Parameters();

    public override double? BestKnown => benchmark.BestKnown;

    public override double Cost => _curve.Nanoseconds(benchmark.Circuit.Diodes);

    public static void Register(PluginRegistry registry)
    {
        var cell = new Lazy<Curve>(() => Load("pv-rtc-france"));
        var ofCell = new Circuit(Diodes: 1)
        {
            Photocurrent = (0, 1),
            SaturationCurrent = (0, 1),
            SeriesResistance = (0, 0.5),
            ShuntResistance = (0, 100),
            Ideality = (1, 2),
        };
        Add(
            "single-diode",
            "a one-diode circuit on 26 points of an R.T.C. France cell at 33 °C",
            new Case(cell, ofCell, 0.000986021877892)
        );
        Add(
            "double-diode",
            "a two-diode circuit on 26 points of an R.T.C. France cell at 33 °C",
            new Case(cell, ofCell with { Diodes = 2 }, 0.000982484851786)
        );

        var module = new Lazy<Curve>(() => Load("pv-photowatt-pwp201"));
        var ofModule = new Circuit(Diodes: 1)
        {
            Photocurrent = (0, 2),
            SaturationCurrent = (0, 50),
            SeriesResistance = (0, 2),
            ShuntResistance = (0, 2000),
            Ideality = (1, 50),
        };
        Add(
            "module",
            "a one-diode circuit on 25 points of a Photowatt-PWP201 module at 45 °C; the ideality is that of all "
                + "36 cells",
            new Case(module, ofModule, 0.0024250748681)
        );

        void Add(string name, string subject, Case benchmark) =>
            registry.Add<BenchmarkFit>(
                new ComponentAttribute($"pv/{name}", $"The RMSE of {subject}.")
                {
                    Source =
                        "Easwarakhanthan, Bottin, Bouhouch and Boutrit, Int. J. Solar Energy 4(1), 1986; as posed "
                        + "in Yu, Liang, Qu et al., Energy Conversion and Management 150, 2017",
                },
                benchmark
            );
    }

    public override IReadOnlyList<Quantity> Explain(ReadOnlySpan<double> x) =>
        [new("RMSE", _curve.Misfit(OnePoint.InLanes(x), benchmark.Circuit.Diodes)[0]) { Unit = "A" }];

    protected override Lanes Evaluate(Row x, Row constraints) => _curve.Misfit(x, benchmark.Circuit.Diodes);

    private static Curve Load(string folder) =>
        new(
            [.. Coefficients.Read($"{folder}/iv").Select(row => (row["voltage"], row["current"]))],
            Curve.ThermalVoltageAt(Coefficients.Read($"{folder}/conditions")[0]["temperature_celsius"])
        );

    internal sealed record Case(Lazy<Curve> Curve, Circuit Circuit, double BestKnown);
}
