using System.Runtime.CompilerServices;

namespace Swarm.Problems.Engineering.Dispatch;

/// <summary>A reservoir with its turbines, from its rows in the tables of coefficients.</summary>
internal sealed class HydroPlant(
    Dictionary<string, double> row,
    Dictionary<string, double> zone,
    double[] inflow,
    (int Plant, int Delay)[] upstream
)
{
    private readonly double _c1 = row["c1"],
        _c2 = row["c2"],
        _c3 = row["c3"],
        _c4 = row["c4"],
        _c5 = row["c5"],
        _c6 = row["c6"];

    public Limits Discharge { get; } = new(row["qmin"], row["qmax"]);

    public Limits Storage { get; } = new(row["vmin"], row["vmax"]);

    public Limits Capacity { get; } = new(row["pmin"], row["pmax"]);

    /// <summary>Its prohibited discharges.</summary>
    public Limits Zone { get; } = new(zone["lower"], zone["upper"]);

    public double InitialVolume { get; } = row["v_initial"];

    public double FinalVolume { get; } = row["v_final"];

    /// <summary>The natural inflow of each hour.</summary>
    public double[] Inflow { get; } = inflow;

    /// <summary>The plants, from 0, whose discharge arrives here, and after how many hours.</summary>
    public (int Plant, int Delay)[] Upstream { get; } = upstream;

    public static HydroPlant[] Load()
    {
        var (plants, zones, inflows) = (
            Coefficients.Read("hydrothermal/plants"),
            Coefficients.Read("hydrothermal/zones"),
            Coefficients.Read("hydrothermal/inflow")
        );
        return
        [
            .. plants.Select(
                (plant, k) =>
                    new HydroPlant(
                        plant,
                        zones[k],
                        [.. inflows.Select(hour => hour[$"plant{k + 1}"])],
                        [
                            .. plants
                                .Where(other => other.GetValueOrDefault("downstream") == k + 1)
                                .Select(other => ((int)other["plant"] - 1, (int)other["delay"])),
                        ]
                    )
            ),
        ];
    }

    /// <summary>Its output in MW. It is never negative, so a plant can pass water on for nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Output(Lanes volume, Lanes discharge) =>
        Lanes.Max(
            (((_c1 * volume) + (_c3 * discharge) + _c4) * volume) + (((_c2 * discharge) + _c5) * discharge) + _c6,
            0
        );
}
