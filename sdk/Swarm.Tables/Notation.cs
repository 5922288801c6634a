using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarm.Tables;

/// <summary>
/// How one table writes its numbers. A cell such as 1,250 may hold decimals or thousands, so the decimal mark is taken
/// from the cells that leave no doubt.
/// </summary>
public sealed partial class Notation
{
    private const int LongestNumber = 100;

    private readonly (int Line, string Text, char Mark) _witness;
    private readonly char _delimiter;

    /// <summary>Finds the mark from all cells that should hold numbers, and from what parts the columns.</summary>
    public Notation(IEnumerable<(int Line, string Text)> cells, char delimiter)
    {
        _witness = cells
            .Select(cell => (cell.Line, cell.Text, Mark: EvidentMark(Clean(cell.Text))))
            .FirstOrDefault(cell => cell.Mark != default);
        _delimiter = delimiter;
    }

    /// <summary>Whether a cell could be a number under either mark.</summary>
    public static bool IsNumber(string cell) => (Parse(Clean(cell), '.') ?? Parse(Clean(cell), ',')) is not null;

    /// <summary>Whether the cell's only mark was read as parting thousands.</summary>
    public bool TakesAsThousands(string cell) =>
        _witness.Mark != default
        && EvidentMark(Clean(cell)) == default
        && cell.Contains(_witness.Mark == '.' ? ',' : '.');

    /// <summary>The number in a cell, or why it has none.</summary>
    public (double Value, string? Fault) Read(string cell)
    {
        var text = Clean(cell);
        var (withPoint, withComma) = (Parse(text, '.'), Parse(text, ','));
        if (withPoint is null && withComma is null)
        {
            return (double.NaN, "is not a number.");
        }

        if (_witness.Mark != default)
        {
            return (_witness.Mark == '.' ? withPoint : withComma) is { } value
                ? (value, null)
                : (
                    double.NaN,
                    $"has another decimal mark than '{_witness.Text}' on line {_witness.Line}. Use one mark throughout."
                );
        }

        return withPoint == withComma || (_delimiter == ',' && !text.Contains(',', StringComparison.Ordinal))
            ? (withPoint!.Value, null)
            : (
                double.NaN,
                $"is ambiguous: its mark may part decimals or thousands. Write {cell}0 for decimals, or leave the "
                    + "mark out."
            );
    }

    private static string Clean(string cell) =>
        cell.Length > LongestNumber ? "" : SpaceBetweenThousands().Replace(WithLeadingMinus(cell), "");

    // Accounting formats bracket a negative number, or put its sign last.
    private static string WithLeadingMinus(string cell) =>
        cell.Replace('−', '-') switch
        {
            ['(', .. var digits, ')'] => "-" + digits,
            [.. var digits, '-'] => "-" + digits,
            var plain => plain,
        };

    private static char EvidentMark(string text) =>
        (Parse(text, '.'), Parse(text, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => default,
        };

    private static double? Parse(string text, char mark)
    {
        // Swapping the marks leaves one notation to know.
        var swapped =
            mark == '.'
                ? text
                : string.Concat(
                    text.Select(c =>
                        c switch
                        {
                            '.' => ',',
                            ',' => '.',
                            _ => c,
                        }
                    )
                );
        return
            WithDecimalPoint().IsMatch(swapped)
            && double.TryParse(
                swapped,
                NumberStyles.Float | NumberStyles.AllowThousands,
                CultureInfo.InvariantCulture,
                out var value
            )
            && double.IsFinite(value)
            ? value
            : null;
    }

    [GeneratedRegex(
        @"^[+-]?(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)$"
    )]
    private static partial Regex WithDecimalPoint();

    [GeneratedRegex(@"(?<=^[+-]?[0-9]{1,3}(?:[\p{Zs}'’][0-9]{3})*)[\p{Zs}'’](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex SpaceBetweenThousands();
}
