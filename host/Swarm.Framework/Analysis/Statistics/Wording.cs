using System.Globalization;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Analysis.Statistics;

/// <summary>
/// Numbers and lists as people read them, the same in the terminal and the report, and in every locale.
/// </summary>
internal static class Wording
{
    /// <summary>Stands for a number that does not exist.</summary>
    public const string None = "-";

    public static string Number(double number, string format = "G4") =>
        double.IsNaN(number) ? None : number.ToString(format, CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>
    /// An error has three digits. A plain value has eight, since good results often differ only in the last of them.
    /// </summary>
    public static string Measure(CellInfo cell, double measure) =>
        cell.Indicator is not null ? Number(measure, "G5")
        : cell.BestKnown is null ? Number(measure, "G8")
        : Scientific(measure);

    /// <summary>What the tables show of a cell.</summary>
    public static string MeasureName(CellInfo cell) => cell.Indicator ?? (cell.BestKnown is null ? "value" : "error");

    public static string Scientific(double number) => number == 0 ? "0" : Number(number, "0.00e+00");

    /// <summary>Never rounds to 0% or 100% what is not.</summary>
    public static string Percent(double share) =>
        double.IsNaN(share) ? None : Number(share is 0 or 1 ? 100 * share : Math.Clamp(100 * share, 1, 99), "0") + "%";

    public static string P(double p) => Number(p, p is > 0 and < 0.001 ? "0.0e+00" : "0.000");

    public static string Count(long count, string noun) => Words.Count(count, noun);

    public static string List(IEnumerable<string> names) => Words.List(names);

    /// <summary>The sign that papers put on a result: + better, = no significant difference, - worse.</summary>
    public static string Mark(Outcome outcome) =>
        outcome switch
        {
            Outcome.Win => "+",
            Outcome.Tie => "=",
            Outcome.Loss => "-",
            _ => "",
        };
}
