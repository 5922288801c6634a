namespace Swarm.Tables.Reading;

/// <summary>
/// A table's file with its delimiter and header, which are those that name the most of some known columns.
/// </summary>
internal sealed record Sheet(TableFile File, char Delimiter, SheetRow Header)
{
    private const int MaxBytes = 16 << 20;
    private const int MaxColumns = 200;

    /// <summary>The rows below the header that are not empty.</summary>
    public IEnumerable<SheetRow> Rows => File.Rows(Delimiter).SkipWhile(row => row.Line <= Header.Line);

    /// <summary>The place of a line, or of the whole file if the line is 0.</summary>
    public SourceLocation At(int line) => File.At(line);

    /// <exception cref="InputException">The file is unreadable, or has no header.</exception>
    public static Sheet Read(string path, IReadOnlyList<TableColumn> columns)
    {
        var file = new TableFile(path, MaxBytes);
        var best = file
            .Delimiters.SelectMany(delimiter =>
                file.Rows(delimiter)
                    .Take(TableFile.MaxTitleRows + 1)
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
            throw file.Refusal(
                best.Row?.Line ?? 0,
                $"{cause}. The table needs a header with {names}, parted by commas, semicolons or tabs."
            );
        }

        return best.Row.Cells.Length > MaxColumns
            ? throw file.Refusal(best.Row.Line, $"The table has more than the limit of {MaxColumns} columns.")
            : new Sheet(file, best.Delimiter, best.Row);

        int KnownColumns(SheetRow row) =>
            row
                .Cells.Take(MaxColumns)
                .Select(cell => TableColumn.Recognise(cell, columns).Column?.Name)
                .OfType<string>()
                .Distinct()
                .Count();
    }

    /// <summary>The fault of a cell that stands beside the table.</summary>
    public static string StrayCell(string cell, char delimiter) =>
        $"The cell {Spelling.Quote(cell)} has no heading above it."
        + (delimiter == ',' ? " If the numbers have decimal commas, part the columns with semicolons." : "");
}
