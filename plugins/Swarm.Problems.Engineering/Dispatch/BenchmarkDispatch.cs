namespace Swarm.Problems.Engineering.Dispatch;

/// <summary>Static economic load dispatch, problems 11.3 to 11.7 of CEC 2011.</summary>
internal sealed class BenchmarkDispatch(BenchmarkDispatch.Case benchmark) : LaneProblem
{
    private readonly PowerSystem _system = benchmark.System.Value;

    public override IReadOnlyList<Variable> Variables { get; } =
    [
        .. benchmark.System.Value.Units.Select(unit => new Variable(unit.Name, unit.Capacity.Lower, unit.Capacity.Upper)
        {
            Unit = "MW",
        }),
    ];

    public override double? BestKnown => benchmark.BestKnown;

    public override double Cost => _system.Nanoseconds;

    public static void Register(PluginRegistry registry)
    {
        const string Gaing = "Gaing, IEEE Trans. Power Systems 18(3), 2003";
        const string Sinha = "Sinha, Chakrabarti and Chattopadhyay, IEEE Trans. Evolutionary Computation 7(1), 2003";
        const string Park = "Park, Jeong, Shin and Lee, IEEE Trans. Power Systems, 2010";
        Add(
            6,
            "losses, ramp limits and prohibited zones",
            Gaing,
            new Weights(Balance: 1e3, Ramp: 1e5),
            best: 15444.1875
        );
        Add(13, "valve-point loading", Sinha, new Weights(Balance: 1e5, Ramp: 0), best: 17963.8295);
        Add(
            15,
            "losses, ramp limits and prohibited zones",
            Gaing,
            new Weights(Balance: 1e3, Ramp: 1e5),
            best: 32692.3969
        );
        Add(40, "valve-point loading", Sinha, new Weights(Balance: 1e5, Ramp: 0), best: 121412.5421);

        // For this system the organisers' code counts the excess over capacity once per unit.
        var largest = new Weights(Balance: 1e7, Ramp: 1e7, BelowCapacity: 1e5, AboveCapacity: 140 * 1e5);
        Add(140, "ramp limits, prohibited zones and valve-point loading", Park, largest, best: 1658002.7272);

        void Add(int units, string features, string source, Weights weights, double best) =>
            registry.Add<BenchmarkDispatch>(
                new ComponentAttribute(
                    $"dispatch/eld{units}",
                    $"The fuel cost of {units} generating units with {features}, plus penalties."
                )
                {
                    Source = $"{source}; as posed in {Sources.Cec2011}",
                },
                new Case(new Lazy<PowerSystem>(() => Load($"eld{units}")), weights, best)
            );
    }

    public override IReadOnlyList<Quantity> Explain(ReadOnlySpan<double> x)
    {
        var (terms, penalties) = Assess(OnePoint.InLanes(x));
        return
        [
            new("fuel cost", terms.Cost[0]) { Unit = "$/h" },
            new("demand", _system.Demand) { Unit = "MW" },
            new("transmission loss", terms.Loss[0]) { Unit = "MW" },
            new("imbalance", terms.Imbalance[0]) { Unit = "MW" },
            new("beyond ramp limits", terms.RampExcess[0]) { Unit = "MW" },
            new("inside prohibited zones", terms.ZoneDepth[0]) { Unit = "MW" },
            new("penalties", penalties[0]) { Unit = "$/h" },
        ];
    }

    protected override Lanes Evaluate(Row x, Row constraints)
    {
        var (terms, penalties) = Assess(x);
        return terms.Cost + penalties;
    }

    private static PowerSystem Load(string folder)
    {
        var zones = Coefficients
            .Read($"{folder}/zones")
            .ToLookup(row => row["unit"], row => new Limits(row["lower"], row["upper"]));
        var units = Coefficients
            .Read($"{folder}/units")
            .Select(
                (row, i) =>
                {
                    var unit = new GeneratingUnit(
                        $"unit{i + 1}",
                        new Limits(row["pmin"], row["pmax"]),
                        row["a"],
                        row["b"],
                        row["c"],
                        row["e"],
                        row["f"]
                    )
                    {
                        Zones = [.. zones[row["unit"]]],
                    };
                    return row.TryGetValue("previous", out var previous)
                        ? unit.WithRamp(previous, row["ramp_up"], row["ramp_down"])
                        : unit;
                }
            )
            .ToArray();

        var system = Coefficients.Read($"{folder}/system")[0];
        double[][] quadratic =
        [
            .. Coefficients.Read($"{folder}/loss_matrix").Select(row => units.Select(unit => row[unit.Name]).ToArray()),
        ];
        double[] linear = [.. Coefficients.Read($"{folder}/loss_linear").Select(row => row["b0"])];
        return new PowerSystem(
            units,
            system["demand"],
            linear.Length == 0 ? null : new TransmissionLosses(quadratic, linear, system["loss_constant"])
        );
    }

    private (DispatchTerms Terms, Lanes Penalties) Assess(Row x)
    {
        var (units, weights) = (_system.Units, benchmark.Weights);
        Lanes below = 0,
            above = 0;
        for (var i = 0; i < units.Length; i++)
        {
            var output = x[i] = Rounding.ToFourDecimals(x[i]);
            below += Lanes.Max(units[i].Capacity.Lower - output, 0);
            above += Lanes.Max(output - units[i].Capacity.Upper, 0);
        }

        // The organisers' code counts each excess twice.
        var terms = _system.Assess(x);
        var excess =
            (weights.BelowCapacity * below) + (weights.AboveCapacity * above) + (weights.Ramp * terms.RampExcess);
        return (
            terms,
            (weights.Balance * Lanes.Abs(terms.Imbalance)) + (2 * excess) + (weights.Zone * terms.ZoneDepth)
        );
    }

    internal sealed record Case(Lazy<PowerSystem> System, Weights Weights, double BestKnown);

    internal sealed record Weights(
        double Balance,
        double Ramp,
        double Zone = 1e5,
        double BelowCapacity = 1e3,
        double AboveCapacity = 1e3
    );
}
