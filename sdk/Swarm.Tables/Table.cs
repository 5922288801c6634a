using Swarm.Tables.Reading;
using static Swarm.Sdk.Spelling;

namespace Swarm.Tables;

/// <summary>
/// A user's table of numbers under known columns. Its reader adds faults of its own, and then throws them all.
/// </summary>
public sealed class Table
{
    /// <summary>The most rows that it may have.</summary>
    public const int MaxRows = 100_000;

    private readonly Sheet _sheet;

    private Table(Sheet sheet, IReadOnlyList<Heading> headings, IReadOnlyList<TableRow> rows, Faults faults) =>
        (_sheet, Headings, Rows, Faults) = (sheet, headings, rows, faults);

    /// <summary>The line of its header.</summary>
    public int HeaderLine => _sheet.Header.Line;

    /// <summary>The cells of its header, in their order.</summary>
    public IReadOnlyList<Heading> Headings { get; }

    /// <summary>Its rows.</summary>
    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>What is wrong with its cells so far.</summary>
    public Faults Faults { get; }

    /// <summary>Notes a fault of a line, or of the whole file if the line is 0.</summary>
    public void AddFault(int line, string message) => Faults.Add(_sheet.At(line), message);

    /// <summary>Reads a text file or an Excel workbook. A heading that names none of the columns is a fault.</summary>
    /// <param name="file">The file.</param>
    /// <param name="columns">The columns that it may have.</param>
    /// <param name="ignored">The headings that the user lists under 'ignore'; null if there is no such option.</param>
    /// <exception cref="InputException">The file or its header is unusable.</exception>
    public static Table Read(FileInfo file, IReadOnlyList<TableColumn> columns, IReadOnlyList<string>? ignored)
    {
        var (sheet, faults) = (Sheet.Read(file.FullName, columns), new Faults { Limit = 50 });
        var rows = sheet.Rows.Where(row => !row.IsComment).Take(MaxRows + 2).ToList();
        var headings = sheet
            .Header.Cells.Select(cell => TableColumn.Recognise(cell, columns))
            .Select(heading => IsIgnored(heading) ? heading with { Column = null } : heading)
            .ToList();
        if (rows.Count > 0 && UnitsFrom(rows[0], headings) is { } withUnits)
        {
            headings = withUnits;
            rows.RemoveAt(0);
        }

        if (rows.Count is 0 or > MaxRows)
        {
            faults.Add(
                sheet.At(sheet.Header.Line),
                rows.Count == 0
                    ? "There are no rows below the header."
                    : $"The table has more than the limit of {MaxRows} rows."
            );
        }

        foreach (
            var fault in HeaderFaults(
                [.. headings.Where(heading => heading.Text.Length > 0 && !IsIgnored(heading))],
                columns,
                canIgnore: ignored is not null
            )
        )
        {
            faults.Add(sheet.At(sheet.Header.Line), fault);
        }

        faults.ThrowIfAny();
        return new Table(sheet, headings, ReadRows(rows, headings, sheet, faults), faults);

        bool IsIgnored(Heading heading) =>
            (ignored ?? [])
                .Select(TableColumn.Simplify)
                .Intersect([TableColumn.Simplify(heading.Text), TableColumn.Simplify(heading.Name)])
                .Any();
    }

    /// <summary>The headings with their units, if this row below the header gives units and nothing else.</summary>
    private static List<Heading>? UnitsFrom(SheetRow row, List<Heading> headings)
    {
        List<Heading> below =
        [
            .. headings.Select(
                (heading, j) =>
                    row[j].Trim('-', '–', '[', ']', '(', ')').Length == 0 ? heading : heading with { Unit = row[j] }
            ),
        ];
        var filled = Enumerable
            .Range(0, headings.Count)
            .Where(j => headings[j].Column is { IsText: false } && row[j].Length > 0)
            .ToList();
        var agrees = filled.All(j => headings[j].Unit.Length == 0 || headings[j].Divisor == below[j].Divisor);
        return agrees && filled.Any(j => below[j].Divisor is not null) && !row.Cells.Any(Notation.IsNumber)
            ? below
            : null;
    }

    private static IEnumerable<string> HeaderFaults(
        List<Heading> headings,
        IReadOnlyList<TableColumn> columns,
        bool canIgnore
    )
    {
        foreach (var heading in headings)
        {
            if (heading.Column is not { } column)
            {
                var names = columns.Select(known => known.Name).ToList();
                yield return $"Unknown column {Quote(heading.Text)}.{Spelling.Suggest(heading.Name, names)} "
                    + $"The columns are {string.Join(", ", names)}"
                    + (canIgnore ? "; list any other under 'ignore'." : ".");
            }
            else if (headings.First(other => other.Column == column) is var first && !ReferenceEquals(first, heading))
            {
                yield return $"Both {Quote(first.Text)} and {Quote(heading.Text)} give '{column.Name}'. "
                    + "Remove one, or list it under 'ignore'.";
            }
            else if (heading.Divisor is null)
            {
                yield return $"The column '{column.Name}' is in {Quote(heading.Unit)}, but must be in {column.Units}.";
            }
        }

        foreach (
            var column in columns.Where(column => column.Required && headings.All(heading => heading.Column != column))
        )
        {
            yield return $"The column '{column.Name}' is missing.";
        }
    }

    private static List<TableRow> ReadRows(List<SheetRow> rows, List<Heading> headings, Sheet sheet, Faults faults)
    {
        var numeric = Enumerable.Range(0, headings.Count).Where(j => headings[j].Column is { IsText: false }).ToList();
        var notation = new Notation(
            rows.SelectMany(row => numeric.Select(j => (row.Line, NumberIn(row, j)))),
            sheet.Delimiter
        );
        var nameIndex = headings.FindIndex(heading => heading.Column is { IsText: true });
        var largestPlain = numeric.ToDictionary(
            j => j,
            j => notation.LargestPlain(rows.Select(row => NumberIn(row, j)))
        );
        return [.. rows.Where(FitsHeader).Select(Read)];

        // A first column without a heading is the row number that R and pandas write.
        bool FitsHeader(SheetRow row)
        {
            var stray = row
                .Cells.Where(
                    (cell, j) => j > 0 && cell.Length > 0 && (j >= headings.Count || headings[j].Text.Length == 0)
                )
                .FirstOrDefault();
            if (stray is not null)
            {
                faults.Add(sheet.At(row.Line), Sheet.StrayCell(stray, sheet.Delimiter));
            }

            return stray is null;
        }

        TableRow Read(SheetRow row)
        {
            var result = new TableRow(row, headings)
            {
                Name = nameIndex >= 0 && row[nameIndex].Length > 0 ? row[nameIndex] : null,
            };
            foreach (var j in numeric.Where(j => row[j].Length > 0 || headings[j].Column!.Required))
            {
                var (column, (value, fault)) = (headings[j].Column!, notation.Read(NumberIn(row, j), largestPlain[j]));
                if (fault is not null)
                {
                    faults.Add(
                        sheet.At(row.Line),
                        row[j].Length == 0
                            ? $"'{column.Name}' is empty."
                            : $"{Quote(row[j])} under '{column.Name}' {fault}"
                    );
                }

                result.Numbers[column] = fault is null
                    ? value / (column.SplitUnit(row[j]).Divisor ?? headings[j].Divisor!.Value)
                    : double.NaN;
            }

            return result;
        }

        string NumberIn(SheetRow row, int j) => headings[j].Column!.SplitUnit(row[j]).Number;
    }
}
