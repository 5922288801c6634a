using System.Text.RegularExpressions;
using CsvHelper;

namespace Swarm.Tables;

/// <summary>The trimmed cells of one row, and the line on which it starts.</summary>
public sealed record SheetRow(int Line, string[] Cells)
{
    /// <summary>One cell; empty past the row's end.</summary>
    public string this[int index] => index < Cells.Length ? Cells[index] : "";
}

/// <summary>
/// A CSV file as rows of text, from its header on. The delimiter and the header are those that name the most columns.
/// </summary>
public sealed partial class Sheet
{
    internal const int MaxBytes = 16 << 20;
    internal const int MaxColumns = 200;
    internal const int MaxTitleRows = 100;

    private readonly string _path;

    private Sheet(string path, char delimiter, SheetRow header, IEnumerable<SheetRow> rows) =>
        (_path, Delimiter, Header, Rows) = (path, delimiter, header, rows);

    /// <summary>What parts its cells.</summary>
    public char Delimiter { get; }

    /// <summary>The row that names the columns.</summary>
    public SheetRow Header { get; }

    /// <summary>The rows below it that are not empty.</summary>
    public IEnumerable<SheetRow> Rows { get; }

    /// <summary>The place of a line, or of the whole file if the line is 0.</summary>
    public SourceLocation At(int line) => new(_path, line);

    /// <summary>Reads a file whose header names some of these columns.</summary>
    /// <exception cref="InputException">The file is unreadable, or has no header.</exception>
    public static Sheet Read(string path, IReadOnlyList<TableColumn> columns)
    {
        var text = TextFile.Read(path, MaxBytes);
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(
                new SourceLocation(path),
                "This is not a text file. If it is a workbook, save the sheet as CSV."
            );
        }

        // The hint's line is emptied, not removed, so that lines keep their numbers.
        var hint = SeparatorHint().Match(text);
        var body = text[hint.Length..];
        var delimiters = hint.Success ? hint.Groups[1].Value : ",;\t|";
        var best = delimiters
            .SelectMany(delimiter =>
                Split(body, delimiter)
                    .Take(MaxTitleRows + 1)
                    .Select(row => (Delimiter: delimiter, Row: row, Known: KnownColumns(row)))
            )
            .OrderByDescending(candidate => candidate.Known)
            .ThenByDescending(candidate => candidate.Row.Cells.Length)
            .FirstOrDefault();
        if (best.Known == 0)
        {
            var names = string.Join(", ", columns.Where(column => column.Required).Select(column => column.Name));
            var cause = best.Row is null
                ? "The file is empty"
                : "No row names the columns, so it is unclear which is which";
            throw new InputException(
                new SourceLocation(path, best.Row?.Line ?? 0),
                $"{cause}. " + $"The table needs a header with {names}, parted by commas, semicolons or tabs."
            );
        }

        return best.Row.Cells.Length > MaxColumns
            ? throw new InputException(
                new SourceLocation(path, best.Row.Line),
                $"The table has more than the limit of {MaxColumns} columns."
            )
            : new Sheet(
                path,
                best.Delimiter,
                best.Row,
                Split(body, best.Delimiter).SkipWhile(row => row.Line <= best.Row.Line)
            );

        int KnownColumns(SheetRow row) =>
            row
                .Cells.Take(MaxColumns)
                .Select(cell => TableColumn.Recognise(cell, columns).Column?.Name)
                .OfType<string>()
                .Distinct()
                .Count();
    }

    private static IEnumerable<SheetRow> Split(string text, char delimiter)
    {
        var options = new CsvReaderOptions
        {
            Separator = delimiter,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
        };
        using var reader = CsvReader.FromText(text, options);
        while (reader.Read())
        {
            string[] cells =
            [
                .. Enumerable.Range(0, reader.FieldCount).Select(j => Narrow(reader.GetString(j)).Trim()),
            ];
            if (cells.Any(cell => cell.Length > 0))
            {
                yield return new SheetRow((int)reader.LineNumber, cells);
            }
        }
    }

    // East Asian keyboards type full-width twins of the ASCII characters.
    private static string Narrow(string cell) =>
        cell.AsSpan().ContainsAnyInRange('！', '～')
            ? string.Concat(cell.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c))
            : cell;

    [GeneratedRegex("""\A"?sep=([,;|\t])"?[^\n]*""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorHint();
}
