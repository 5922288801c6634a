using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;
using static Swarm.Sdk.Spelling;

namespace Swarm.Problems.Engineering.Dispatch;

/// <summary>Reads a user's generating units, and their prohibited zones.</summary>
internal static partial class UnitTable
{
    public const int MaxUnits = 10_000;

    private static readonly TableColumn Unit = new("unit", "name", "generator", "id", "no", "unitno", "unitname")
    {
        IsText = true,
    };
    private static readonly TableColumn Least = Power("pmin", "min", "minimum") with { Required = true };
    private static readonly TableColumn Most = Power("pmax", "max", "maximum") with { Required = true };
    private static readonly TableColumn A = Coefficient("a", "quadratic") with { Required = true };
    private static readonly TableColumn B = Coefficient("b", "linear") with { Required = true };
    private static readonly TableColumn C = Coefficient("c", "constant") with { Required = true };
    private static readonly TableColumn E = Coefficient("e", "valveamplitude");
    private static readonly TableColumn F = Coefficient("f", "valvefrequency");
    private static readonly TableColumn RampUp = Power("ramp_up", "ur");
    private static readonly TableColumn RampDown = Power("ramp_down", "dr");
    private static readonly TableColumn Previous = Power("previous", "p0");
    private static readonly TableColumn Lower = Power("lower", "from") with { Required = true };
    private static readonly TableColumn Upper = Power("upper", "to") with { Required = true };

    public static GeneratingUnit[] Read(FileInfo file, IReadOnlyList<string> ignored)
    {
        var table = Table.Read(file, [Unit, Least, Most, A, B, C, E, F, RampUp, RampDown, Previous], ignored);
        var (units, lines) = (
            new List<GeneratingUnit>(),
            new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase)
        );
        foreach (var row in table.Rows.Where(row => row.IsSound))
        {
            var unit = UnitOf(row, NameOf(row.Name ?? Invariant($"{units.Count + 1}")));
            foreach (var fault in Faults(row, unit))
            {
                table.AddFault(row.Line, fault);
            }

            if (!lines.TryAdd(unit.Name, row.Line))
            {
                table.AddFault(row.Line, $"The unit {Quote(unit.Name)} is also on line {lines[unit.Name]}.");
            }

            units.Add(unit);
        }

        if (units.Count > MaxUnits)
        {
            table.AddFault(0, $"The table has more than the limit of {MaxUnits} units.");
        }

        // Half of the textbooks write the cost as a + b·P + c·P².
        if (
            units.Count > 0
            && table.Headings.Any(heading => TableColumn.Simplify(heading.Name) == "a")
            && units.All(unit => unit.A > unit.C && unit.A * unit.Capacity.Upper > 10 * Math.Abs(unit.B))
        )
        {
            table.AddFault(
                table.HeaderLine,
                "The cost is a·P² + b·P + c, but these figures look like a + b·P + c·P². To say which is meant, "
                    + "name the columns quadratic, linear and constant."
            );
        }

        table.Faults.ThrowIfAny();
        return [.. units];
    }

    public static GeneratingUnit[] AddZones(GeneratingUnit[] units, FileInfo file, IReadOnlyList<string> ignored)
    {
        var table = Table.Read(file, [Unit with { Required = true }, Lower, Upper], ignored);
        var zones = units.ToDictionary(unit => unit.Name, _ => new List<Limits>(), StringComparer.OrdinalIgnoreCase);
        foreach (var row in table.Rows.Where(row => row.IsSound))
        {
            var (name, zone) = (NameOf(row.Name ?? ""), new Limits(row.Numbers[Lower], row.Numbers[Upper]));
            if (!zones.TryGetValue(name, out var own))
            {
                table.AddFault(row.Line, $"There is no unit {Quote(name)}.{Spelling.Suggest(name, zones.Keys)}");
            }
            else if (zone.Lower >= zone.Upper)
            {
                table.AddFault(row.Line, Invariant($"'lower' ({zone.Lower}) must be below 'upper' ({zone.Upper})."));
            }
            else
            {
                own.Add(zone);
            }
        }

        GeneratingUnit[] zoned =
        [
            .. units.Select(unit => unit with { Zones = [.. zones[unit.Name].OrderBy(zone => zone.Lower)] }),
        ];
        foreach (var unit in zoned.Where(unit => !Supply.Ranges(unit).Any()))
        {
            table.AddFault(
                0,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The zones of {Quote(unit.Name)} cover all that it can reach, from {unit.Reach.Lower} to "
                        + $"{unit.Reach.Upper} MW."
                )
            );
        }

        table.Faults.ThrowIfAny();
        return zoned;
    }

    private static TableColumn Power(string name, params string[] aliases) =>
        new(name, aliases)
        {
            Units = "MW",
            AllowsUnitInCell = true,
            Divisor = unit => unit is "mw" or "mw/h" ? 1 : null,
        };

    // The currency is the user's affair, but power must be in MW throughout.
    private static TableColumn Coefficient(string name, params string[] aliases) =>
        new(name, aliases)
        {
            Units = "terms of MW",
            Divisor = unit => ((string[])["kw", "gw", "pu", "p.u"]).Any(unit.Contains) ? null : 1,
        };

    // A spreadsheet may save the unit 7 as 7.0, but 7.1 and 7.10 are names.
    private static string NameOf(string cell) =>
        WholeNumber().Match(cell) is { Success: true } whole
            ? $"unit{whole.Groups[1].Value}"
            : cell.ReplaceLineEndings(" ");

    [GeneratedRegex("^([0-9]+)(?:[.,]0+)?$")]
    private static partial Regex WholeNumber();

    private static GeneratingUnit UnitOf(TableRow row, string name)
    {
        var cells = row.Numbers;
        var unit = new GeneratingUnit(
            name,
            new Limits(cells[Least], cells[Most]),
            cells[A],
            cells[B],
            cells[C],
            cells.GetValueOrDefault(E),
            cells.GetValueOrDefault(F)
        );
        return cells.TryGetValue(Previous, out var previous)
            ? unit.WithRamp(
                previous,
                cells.GetValueOrDefault(RampUp, double.PositiveInfinity),
                cells.GetValueOrDefault(RampDown, double.PositiveInfinity)
            )
            : unit;
    }

    private static IEnumerable<string> Faults(TableRow row, GeneratingUnit unit)
    {
        var cells = row.Numbers;
        if (TableColumn.Simplify(unit.Name) is "total" or "sum")
        {
            yield return $"{Quote(unit.Name)} looks like a row of totals, which would count as a unit. "
                + "Remove it, or rename the unit.";
        }

        if (
            Array.Find([Least, RampUp, RampDown, Previous], column => cells.GetValueOrDefault(column) < 0) is
            { } negative
        )
        {
            yield return $"'{negative.Name}' must not be negative.";
        }
        else if (unit.Capacity.Lower > unit.Capacity.Upper)
        {
            yield return Invariant($"'pmin' ({unit.Capacity.Lower}) is above 'pmax' ({unit.Capacity.Upper}).");
        }
        else if (unit.Reach.Lower > unit.Reach.Upper)
        {
            yield return Invariant(
                $"From its previous output of {cells[Previous]} MW, the unit cannot ramp to between 'pmin' and 'pmax'."
            );
        }

        if (cells.ContainsKey(E) != cells.ContainsKey(F) && (unit.E != 0 || unit.F != 0))
        {
            yield return "Valve-point loading needs both 'e' and 'f'.";
        }

        if (!cells.ContainsKey(Previous) && (cells.ContainsKey(RampUp) || cells.ContainsKey(RampDown)))
        {
            yield return "A ramp limit needs 'previous', the output from which the unit ramps.";
        }
    }
}
