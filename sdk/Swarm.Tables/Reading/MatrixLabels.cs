using System.Text.RegularExpressions;

namespace Swarm.Tables.Reading;

/// <summary>Tells a matrix's labels from its numbers, which they may look like.</summary>
internal static partial class MatrixLabels
{
    /// <summary>Whether a heading is one that people put above the labels of rows.</summary>
    public static bool IsCorner(string heading) => Corner().IsMatch(heading);

    /// <summary>Whether the first column labels the rows.</summary>
    public static bool AreFirst(DataFrame frame)
    {
        if (frame is not { Header: not null, Columns: [var first, _, ..] columns })
        {
            return false;
        }

        if (first.IsText || first.Name.Length == 0)
        {
            return true;
        }

        var isSquare = columns.Count == frame.RowCount + 1 && frame.RowCount > 1;
        var hasNumberedColumns = columns.Skip(1).All(column => Notation.IsNumber(column.Name));
        return hasNumberedColumns || (isSquare && Identifies(first) && (IsCorner(first.Name) || HasEmptyDiagonal()));

        bool HasEmptyDiagonal() =>
            frame.RowCount > 2 && columns.Skip(1).Index().All(column => column.Item.Numbers[column.Index] == 0);
    }

    /// <summary>A sentence on why a row or a column may not be at the place that is meant; or null.</summary>
    public static string? Doubt(DataFrame frame)
    {
        if (frame is not { Header: not null, Columns: [var first, _, ..] columns })
        {
            return null;
        }

        if (SummaryRows.IsTotal(columns[^1].Name))
        {
            return $"Its column {Spelling.Quote(columns[^1].Name)} counts as data. Remove it if it sums up the others.";
        }

        if (!AreFirst(frame))
        {
            var mayLabel = IsCorner(first.Name)
                ? Identifies(first)
                : columns.Count == frame.RowCount + 1 && frame.RowCount > 2 && Counts(first.Numbers);
            return mayLabel
                ? $"Its column {Spelling.Quote(first.Name)} seems to label the rows, but counts as column 1. Empty "
                    + "that heading to leave it out."
                : null;
        }

        List<string> labels = [.. first.Cells.All];
        List<string> headings = [.. columns.Skip(1).Select(column => column.Name)];
        var names = StringComparer.OrdinalIgnoreCase;
        var isShuffled = labels.Order(names).SequenceEqual(headings.Order(names), names)
            ? !labels.SequenceEqual(headings, names)
            : labels.Count == headings.Count && Counts([.. first.Numbers.Order()]) && !Counts(first.Numbers);
        return isShuffled
            ? $"Its rows ({Start(labels)}) are in another order than its columns ({Start(headings)}), and a number "
                + "picks by place. Sort them alike."
            : null;
    }

    private static string Start(List<string> names) =>
        string.Join(", ", names.Take(5)) + (names.Count > 5 ? ", …" : "");

    private static bool Identifies(Series column) =>
        column.Numbers.All(double.IsInteger) && column.Numbers.Distinct().Count() == column.Numbers.Count;

    // 0, 1, 2 … or 1, 2, 3 …
    private static bool Counts(IReadOnlyList<double> numbers) =>
        numbers[0] is 0 or 1 && numbers.Index().All(number => number.Item == numbers[0] + number.Index);

    [GeneratedRegex(
        @"^(?:(?:.*[ _])?id|no\.?|nr\.?|#|index|row|from|to|node|city|town|site|name|label|from\W+to|i\Wj)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Corner();
}
