namespace Swarm.Problems.Engineering.Dispatch;

/// <summary>What a dispatch costs, and the MW by which it breaks each rule.</summary>
/// <param name="Cost">The fuel cost.</param>
/// <param name="Loss">The transmission loss.</param>
/// <param name="Imbalance">Generation less demand and loss.</param>
/// <param name="RampExcess">The total by which outputs lie beyond their reach.</param>
/// <param name="ZoneDepth">The total by which outputs lie inside prohibited zones.</param>
internal readonly record struct DispatchTerms(
    Lanes Cost,
    Lanes Loss,
    Lanes Imbalance,
    Lanes RampExcess,
    Lanes ZoneDepth
);

/// <summary>Generating units that share a demand.</summary>
internal sealed record PowerSystem(GeneratingUnit[] Units, double Demand, TransmissionLosses? Losses = null)
{
    /// <summary>The rough time of <see cref="Assess"/> for one point, in nanoseconds.</summary>
    public double Nanoseconds =>
        5
        + Units.Sum(unit =>
            (unit.E == 0 ? 1.5 : 2.5) + (0.3 * unit.Zones.Length) + (Losses is null ? 0 : 0.15 * Units.Length)
        );

    public DispatchTerms Assess(Row outputs)
    {
        Lanes cost = 0,
            generation = 0,
            rampExcess = 0,
            zoneDepth = 0;
        for (var i = 0; i < Units.Length; i++)
        {
            var (unit, output) = (Units[i], outputs[i]);
            generation += output;
            cost += unit.FuelCost(output);
            rampExcess += unit.Reach.Excess(output);
            foreach (var zone in unit.Zones)
            {
                zoneDepth += zone.Depth(output);
            }
        }

        var loss = Losses is null ? 0 : Losses.At(outputs);
        return new DispatchTerms(cost, loss, generation - (Demand + loss), rampExcess, zoneDepth);
    }
}
