namespace Swarm.Problems.Engineering.Photovoltaics;

/// <summary>Reads a user's measurements of voltage and current.</summary>
internal static class CurveTable
{
    private static readonly TableColumn Voltage = new("voltage", "v", "u", "volt", "volts")
    {
        Required = true,
        AllowsUnitInCell = true,
        Units = "V or mV",
        Divisor = unit =>
            unit switch
            {
                "v" or "volt" or "volts" => 1,
                "mv" => 1e3,
                _ => null,
            },
    };

    private static readonly TableColumn Current = new("current", "i", "amps", "amperes")
    {
        Required = true,
        AllowsUnitInCell = true,
        Units = "A, mA or µA",
        Divisor = unit =>
            unit switch
            {
                "a" or "amp" or "amps" or "ampere" or "amperes" => 1,
                "ma" => 1e3,
                "µa" or "μa" or "ua" => 1e6,
                _ => null,
            },
    };

    /// <summary>The points by rising voltage, with the generated current positive.</summary>
    public static (double Voltage, double Current)[] Read(FileInfo file, IReadOnlyList<string> ignored, int parameters)
    {
        var table = Table.Read(file, [Voltage, Current], ignored);
        table.Faults.ThrowIfAny();

        // A source meter counts the generated current as negative.
        var measured = table
            .Rows.Select(row => (Voltage: row.Numbers[Voltage], Current: row.Numbers[Current]))
            .Order()
            .ToList();
        var sign = measured[^1].Current > measured[0].Current ? -1 : 1;
        (double Voltage, double Current)[] points =
        [
            .. measured.Select(point => (point.Voltage, sign * point.Current)).Order(),
        ];
        if (points.DistinctBy(point => point.Voltage).Count() is var voltages && voltages < parameters)
        {
            table.AddFault(
                0,
                $"Fitting {parameters} parameters takes at least {parameters} different voltages, but the table "
                    + $"has {voltages}."
            );
        }
        else if (points.Count(point => point is { Voltage: > 0, Current: > 0 }) < 2)
        {
            table.AddFault(
                0,
                "This is not the curve of a lit cell: fewer than two points deliver power at a positive voltage. "
                    + "Check the signs and the columns."
            );
        }

        table.Faults.ThrowIfAny();
        return points;
    }
}
