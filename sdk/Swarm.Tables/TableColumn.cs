using System.Text.RegularExpressions;

namespace Swarm.Tables;

/// <summary>A column that a user's table may have.</summary>
/// <param name="Name">What the documentation and the messages call it.</param>
/// <param name="Aliases">Other names, in lower case and without spaces or punctuation.</param>
public sealed partial record TableColumn(string Name, params string[] Aliases)
{
    /// <summary>Whether the table must have it, with a value in each row.</summary>
    public bool Required { get; init; }

    /// <summary>Whether it holds names rather than numbers.</summary>
    public bool IsText { get; init; }

    /// <summary>
    /// How many of a unit, given in lower case, make one of ours; null if the column cannot have that unit.
    /// </summary>
    public Func<string, double?> Divisor { get; init; } = _ => 1;

    /// <summary>The units that it may have, for a message.</summary>
    public string Units { get; init; } = "";

    /// <summary>
    /// Whether a cell may repeat the unit, as in <c>0.5 V</c>. That is safe only where <see cref="Divisor"/> knows
    /// every valid one.
    /// </summary>
    public bool AllowsUnitInCell { get; init; }

    /// <summary>Text without its letter case, spaces and punctuation.</summary>
    public static string Simplify(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>
    /// Finds the column of a heading such as <c>Voltage</c>, <c>I (mA)</c>, <c>U/V</c>, <c>current_mA</c> or <c>Pmax in
    /// MW</c>.
    /// </summary>
    public static Heading Recognise(string text, IReadOnlyList<TableColumn> columns)
    {
        const int LongestHeading = 100;
        if (text.Length is 0 or > LongestHeading)
        {
            return new Heading(text, null, text, "");
        }

        if (Named(text) is { } plain)
        {
            return new Heading(text, plain, text, "");
        }

        if (UnitInBrackets().Match(text) is { Success: true } bracketed)
        {
            return new Heading(
                text,
                Named(bracketed.Groups[1].Value),
                bracketed.Groups[1].Value,
                bracketed.Groups[2].Value
            );
        }

        // Without brackets only a valid unit counts as one, lest "current density" be taken for a current.
        var readings = BeforeUnit()
            .Matches(text)
            .Select(gap => new Heading(
                text,
                Named(text[..gap.Index]),
                text[..gap.Index],
                text[(gap.Index + gap.Length)..]
            ));
        return readings.FirstOrDefault(reading => reading is { Column.IsText: false, Divisor: not null })
            ?? new Heading(text, null, text, "");

        TableColumn? Named(string name) =>
            columns.FirstOrDefault(column =>
                Simplify(column.Name) == Simplify(name) || column.Aliases.Contains(Simplify(name))
            );
    }

    /// <summary>A cell without its unit, and that unit's divisor if it has one.</summary>
    internal (string Number, double? Divisor) SplitUnit(string cell)
    {
        var start = cell.Length;
        while (AllowsUnitInCell && start > 0 && char.IsLetter(cell[start - 1]))
        {
            start--;
        }

        return start > 0 && start < cell.Length && Divisor(cell[start..].ToLowerInvariant()) is { } divisor
            ? (cell[..start].TrimEnd(), divisor)
            : (cell, null);
    }

    [GeneratedRegex(@"^(.*?)\s*[(\[](.*)[)\]]$", RegexOptions.Singleline)]
    private static partial Regex UnitInBrackets();

    [GeneratedRegex(@"\s+in\s+|[\s_/,]+", RegexOptions.IgnoreCase)]
    private static partial Regex BeforeUnit();
}

/// <summary>A cell of the header, taken apart. Its column is null if it names none.</summary>
public sealed record Heading(string Text, TableColumn? Column, string Name, string Unit)
{
    /// <summary>What converts its numbers; null if its unit does not suit its column.</summary>
    public double? Divisor =>
        Unit.Length == 0 ? 1 : Column?.Divisor(Unit.Trim(' ', '(', ')', '[', ']').ToLowerInvariant());
}
