using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarm.Tables.Reading;

/// <summary>
/// How one table writes its numbers. A cell such as 1,250 may hold decimals or thousands, so the decimal mark is taken
/// from the cells that leave no doubt.
/// </summary>
internal sealed partial class Notation
{
    private const int LongestNumber = 100;

    private static readonly NumberFormatInfo DecimalComma = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
    };

    private readonly (int Line, string Text, char Mark) _witness;
    private readonly char _delimiter;

    /// <summary>Finds the mark from all cells that should hold numbers, and from what parts the columns.</summary>
    public Notation(IEnumerable<(int Line, string Text)> cells, char delimiter)
    {
        _witness = cells
            .Where(cell => cell.Text.AsSpan().ContainsAny('.', ','))
            .Select(cell => (cell.Line, cell.Text, Mark: EvidentMark(cell.Text)))
            .FirstOrDefault(cell => cell.Mark != default);
        _delimiter = delimiter;
    }

    /// <summary>Whether a cell could be a number under either mark.</summary>
    public static bool IsNumber(string cell) => (Parse(Clean(cell), '.') ?? Parse(Clean(cell), ',')) is not null;

    /// <summary>Writes a number so that its point cannot be taken for a mark between thousands.</summary>
    public static string Unmistakable(double number)
    {
        var text = number.ToString(CultureInfo.InvariantCulture);
        return text is [.., '.', _, _, _] && EvidentMark(text) == default ? text + "e0" : text;
    }

    /// <summary>The size of a column's largest number that has no doubtful mark, found when it is needed.</summary>
    public Lazy<double?> LargestPlain(IEnumerable<string> column) =>
        new(() =>
            column
                .Where(cell => !TakesAsThousands(cell))
                .Select(cell => Math.Abs(Read(cell).Value))
                .Where(size => size > 0)
                .Max(size => (double?)size)
        );

    /// <summary>The number in a cell that needs no thought, which nearly all cells of a long table are.</summary>
    public bool TryReadPlain(ReadOnlySpan<char> cell, out double value)
    {
        var style =
            NumberStyles.AllowLeadingSign
            | NumberStyles.AllowExponent
            | (_witness.Mark == default ? 0 : NumberStyles.AllowDecimalPoint);
        return double.TryParse(
                cell,
                style,
                _witness.Mark == ',' ? DecimalComma : NumberFormatInfo.InvariantInfo,
                out value
            )
            && double.IsFinite(value)
            && cell.Length <= LongestNumber;
    }

    /// <summary>The number in a cell of a column, or NaN and why it has none.</summary>
    public (double Value, string? Fault) Read(string cell, Lazy<double?> largestPlain)
    {
        var reading = Read(cell);
        if (reading.Fault is not null || !TakesAsThousands(cell))
        {
            return reading;
        }

        // The numbers that a workbook holds as numbers tell nothing about the marks in its text.
        if (_delimiter == TableFile.NoDelimiter)
        {
            return Ambiguous(cell);
        }

        // One comma typed for a point must not pass for a number a thousand times too large.
        return Math.Abs(reading.Value) > 100 * largestPlain.Value
            ? (
                double.NaN,
                "is ambiguous: its mark is not the table's decimal mark, yet as thousands it dwarfs its column. "
                    + "Change the mark, or leave it out."
            )
            : reading;
    }

    private bool TakesAsThousands(string cell) =>
        _witness.Mark != default && cell.Contains(_witness.Mark == '.' ? ',' : '.') && EvidentMark(cell) == default;

    private (double Value, string? Fault) Read(string cell)
    {
        var text = Clean(cell);
        if (_witness.Mark != default && Parse(text, _witness.Mark) is { } value)
        {
            return (value, null);
        }

        var (withPoint, withComma) = (Parse(text, '.'), Parse(text, ','));
        if (withPoint is null && withComma is null)
        {
            return (double.NaN, "is not a number.");
        }

        if (_witness.Mark != default)
        {
            return (
                double.NaN,
                $"has another decimal mark than {Spelling.Quote(_witness.Text)} on line {_witness.Line}. Use one "
                    + "mark throughout."
            );
        }

        var isPlain = withPoint == withComma || (_delimiter == ',' && !text.Contains(',', StringComparison.Ordinal));
        return isPlain && withPoint is { } plain ? (plain, null) : Ambiguous(cell);
    }

    private static (double, string) Ambiguous(string cell) =>
        (
            double.NaN,
            $"is ambiguous: its mark may part decimals or thousands. Write {cell}0 for decimals, or leave the mark out."
        );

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

    private static char EvidentMark(string cell) =>
        (Parse(Clean(cell), '.'), Parse(Clean(cell), ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => default,
        };

    private static double? Parse(string text, char mark)
    {
        // Swapping the marks, and reading Fortran's D as E, leaves one notation to know.
        Span<char> plain = stackalloc char[text.Length];
        for (var i = 0; i < text.Length; i++)
        {
            plain[i] = text[i] switch
            {
                '.' when mark == ',' => ',',
                ',' when mark == ',' => '.',
                'D' or 'd' when i + 1 < text.Length && text[i + 1] is '+' or '-' => 'e',
                var other => other,
            };
        }

        const NumberStyles Style = NumberStyles.Float | NumberStyles.AllowThousands;
        return
            WithDecimalPoint().IsMatch(plain)
            && double.TryParse(plain, Style, CultureInfo.InvariantCulture, out var value)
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
