namespace Swarm.Problems.Engineering.Dispatch;

/// <summary>
/// Hydrothermal scheduling, problems 11.8 to 11.10 of CEC 2011, as the organisers' code has it: the thermal plant has
/// neither limits nor valve points.
/// </summary>
internal sealed class Hydrothermal(Hydrothermal.Case benchmark) : LaneProblem
{
    private const int Plants = 4;
    private const int Hours = 24;

    private static readonly Lazy<Cascade> Tables = new(Load);

    private readonly Cascade _cascade = Tables.Value;
    private readonly Matrix _thermalOutput = new(1, Hours * Lanes.Count);

    public override IReadOnlyList<Variable> Variables => _cascade.Discharges;

    public override double? BestKnown => benchmark.BestKnown;

    public override double Cost => 200;

    public static void Register(PluginRegistry registry)
    {
        Add(1, "", zoneWeight: 0, best: 922319.7460);
        Add(2, " Each plant has a prohibited range of discharges.", zoneWeight: 1e5, best: 922365.3202);
        Add(3, " In the organisers' code it is the same function as case 1.", zoneWeight: 0, best: 922319.7460);

        void Add(int number, string remark, double zoneWeight, double best) =>
            registry.Add<Hydrothermal>(
                new ComponentAttribute(
                    $"dispatch/hydrothermal{number}",
                    $"A day's fuel cost of one thermal plant beside four cascaded reservoirs, plus penalties.{remark}"
                )
                {
                    Source = $"Orero and Irving, IEEE Trans. Power Systems, 1998; as posed in {Sources.Cec2011}",
                },
                new Case(zoneWeight, best)
            );
    }

    public override IReadOnlyList<Quantity> Explain(ReadOnlySpan<double> x)
    {
        var terms = Assess(OnePoint.InLanes(x));
        Quantity[] zones =
            benchmark.ZoneWeight == 0
                ? []
                : [new("inside prohibited zones", terms.ZoneDepth[0]) { Unit = "10^4 m³/h" }];
        return
        [
            new("fuel cost", terms.Cost[0]) { Unit = "$" },
            new("beyond hydro capacity", terms.OutputExcess[0]) { Unit = "MW" },
            new("beyond storage limits", terms.StorageExcess[0]) { Unit = "10^4 m³" },
            new("off the final volumes", terms.FinalMiss[0]) { Unit = "10^4 m³" },
            .. zones,
            new("penalties", Penalties(terms)[0]) { Unit = "$" },
        ];
    }

    protected override Lanes Evaluate(Row x, Row constraints)
    {
        var terms = Assess(x);
        return terms.Cost + Penalties(terms);
    }

    private static Cascade Load()
    {
        var (plants, thermal) = (HydroPlant.Load(), Coefficients.Read("hydrothermal/thermal")[0]);
        return new Cascade(
            plants,
            new GeneratingUnit(
                "thermal",
                new Limits(thermal["pmin"], thermal["pmax"]),
                thermal["a"],
                thermal["b"],
                thermal["c"],
                E: 0,
                F: 0
            ),
            [.. Coefficients.Read("hydrothermal/demand").Select(hour => hour["demand"])],
            [
                .. Enumerable
                    .Range(1, Hours)
                    .SelectMany(hour =>
                        plants.Select(
                            (plant, k) =>
                                new Variable($"plant{k + 1}_hour{hour}", plant.Discharge.Lower, plant.Discharge.Upper)
                                {
                                    Unit = "10^4 m³/h",
                                }
                        )
                    ),
            ]
        );
    }

    private Terms Assess(Row discharges)
    {
        for (var j = 0; j < discharges.Blocks; j++)
        {
            discharges[j] = Rounding.ToFourDecimals(discharges[j]);
        }

        var thermalOutput = _thermalOutput[0];
        for (var t = 0; t < Hours; t++)
        {
            thermalOutput[t] = _cascade.Demand[t];
        }

        Lanes cost = 0,
            outputExcess = 0,
            dischargeExcess = 0,
            storageExcess = 0,
            zoneDepth = 0,
            finalMiss = 0;
        for (var k = 0; k < Plants; k++)
        {
            var plant = _cascade.Hydro[k];
            Lanes volume = plant.InitialVolume;
            for (var t = 0; t < Hours; t++)
            {
                var discharge = discharges[(Plants * t) + k];
                var gain = plant.Inflow[t] - discharge;
                foreach (var (above, delay) in plant.Upstream)
                {
                    if (t >= delay)
                    {
                        gain += discharges[(Plants * (t - delay)) + above];
                    }
                }

                // The output depends on the volume at the end of the hour.
                volume += gain;
                var output = plant.Output(volume, discharge);
                thermalOutput[t] -= output;
                outputExcess += plant.Capacity.Excess(output);
                dischargeExcess += plant.Discharge.Excess(discharge);
                storageExcess += plant.Storage.Excess(volume);
                zoneDepth += plant.Zone.Depth(discharge);
            }

            finalMiss += Lanes.Abs(volume - plant.FinalVolume);
        }

        for (var t = 0; t < Hours; t++)
        {
            cost += _cascade.Thermal.FuelCost(thermalOutput[t]);
        }

        return new Terms(cost, outputExcess, dischargeExcess, storageExcess, zoneDepth, finalMiss);
    }

    // The organisers' code counts each excess twice.
    private Lanes Penalties(in Terms terms) =>
        (2 * ((2e4 * terms.OutputExcess) + (1e4 * terms.DischargeExcess) + (1e5 * terms.StorageExcess)))
        + (benchmark.ZoneWeight * terms.ZoneDepth)
        + (1e6 * terms.FinalMiss);

    internal sealed record Case(double ZoneWeight, double BestKnown);

    private sealed record Cascade(HydroPlant[] Hydro, GeneratingUnit Thermal, double[] Demand, Variable[] Discharges);

    private readonly record struct Terms(
        Lanes Cost,
        Lanes OutputExcess,
        Lanes DischargeExcess,
        Lanes StorageExcess,
        Lanes ZoneDepth,
        Lanes FinalMiss
    );
}
