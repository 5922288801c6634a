using Swarm.Tables.Reading;

namespace Swarm.Tables;

/// <summary>
/// A user's table whose columns are not known in advance: named columns of numbers or text, or numbers alone. Where
/// they are known, <see cref="Table"/> checks them too.
/// </summary>
public sealed class DataFrame
{
    private const int MaxBytes = 256 << 20;
    private const int MaxRows = 2_000_000;
    private const int MaxColumns = 10_000;
    private const int MaxCells = 25_000_000;
    private const int MostFaults = 20;

    private readonly string _path;
    private readonly List<int> _lines;
    private readonly List<InputFault> _warnings = [];

    private DataFrame(string path, int? headerLine, List<int> lines, IReadOnlyList<Series> columns)
    {
        (_path, _lines, Columns) = (path, lines, columns);
        Header = headerLine is { } line ? new SourceLocation(path, line) : null;
        var (summaries, doubtful) = SummaryRows.Of(columns, lines.Count);
        if (doubtful is { } total)
        {
            _warnings.Add(
                new InputFault(
                    At(total),
                    "This row is called a total, but is not the sum of those above, so it counts as data. Remove it "
                        + "if it is none."
                )
            );
        }

        if (summaries.Count > 0)
        {
            _warnings.Add(new InputFault(At(summaries[0]), WhySkipped(summaries.ConvertAll(row => lines[row]))));
            List<int> kept = [.. Enumerable.Range(0, lines.Count).Except(summaries)];
            (_lines, Columns) = (kept.ConvertAll(row => lines[row]), [.. columns.Select(column => column.Only(kept))]);
        }
    }

    /// <summary>The place of the row that names the columns; null for a table of numbers alone.</summary>
    public SourceLocation? Header { get; }

    /// <summary>Its columns that hold anything, in their order.</summary>
    public IReadOnlyList<Series> Columns { get; }

    /// <summary>Its rows of data: at least one. Titles, comments, totals and empty rows do not count.</summary>
    public int RowCount => _lines.Count;

    /// <summary>What its user should know: the rows of totals that are left out, or that may be such rows.</summary>
    public IReadOnlyList<InputFault> Warnings => _warnings;

    /// <summary>A sentence on why places in <see cref="ToMatrix"/> may not be those that are meant; or null.</summary>
    public string? MatrixWarning => MatrixLabels.Doubt(this);

    /// <summary>Reads a text file or an Excel workbook, of which <c>book.xlsx#name</c> picks a sheet.</summary>
    /// <param name="path">The file.</param>
    /// <param name="expected">Names that may be those of columns. They help to tell the header from a title.</param>
    /// <exception cref="InputException">The file is unreadable, too large or no table.</exception>
    public static DataFrame Read(string path, params IReadOnlyCollection<string> expected)
    {
        var file = new TableFile(path, MaxBytes);
        var layout = Layout.Of(file, expected);
        var (lines, cells) = ReadCells(file, layout);
        var filled = Enumerable
            .Range(0, cells.Count)
            .Where(j => layout.Header?[j].Length > 0 || cells[j].All.Any(cell => cell.Length > 0))
            .ToList();
        var isText = cells.ConvertAll(HoldsText);
        var numeric = filled.FindAll(j => !isText[j]);
        var notation = new Notation(
            lines.SelectMany((line, row) => numeric.Select(j => (line, cells[j][row]))),
            layout.Delimiter
        );
        if (layout.Header is null && numeric.Count < filled.Count)
        {
            throw file.Refusal(
                lines[0],
                "The table holds text, so it needs a header with a name, not a number, for each column."
            );
        }

        return new DataFrame(
            path,
            layout.Header?.Line,
            lines,
            filled.ConvertAll(j => new Series(TitleOf(j), cells[j], isText[j], notation))
        );

        ColumnName TitleOf(int j)
        {
            var title = ColumnName.Of(layout.Header?[j] ?? "");
            return layout.Units?[j] is { } unit && ColumnName.IsUnit(unit)
                ? title with
                {
                    Unit = unit.Trim('(', ')', '[', ']'),
                }
                : title;
        }
    }

    /// <summary>The place of a row, which counts from 0.</summary>
    public SourceLocation At(int row) => new(_path, _lines[row]);

    /// <summary>
    /// The column of a name, or null. Failing an exact match, letter case, spaces and the unit do not matter, so that
    /// <c>flow_rate</c> finds <c>Flow rate (l/s)</c>.
    /// </summary>
    /// <exception cref="InputException">Two columns fit equally well.</exception>
    public Series? Find(string name)
    {
        var fitting = Columns
            .GroupBy(column => column.Title.Fit(name))
            .Where(alike => alike.Key > 0)
            .MaxBy(alike => alike.Key);
        return fitting?.ToList() is [var first, var second, ..]
            ? throw new InputException(
                Header,
                $"Both {Spelling.Quote(first.Title.Heading)} and {Spelling.Quote(second.Title.Heading)} could be "
                    + $"the column {Spelling.Quote(name)}. Rename one."
            )
            : fitting?.First();
    }

    /// <summary>The numbers of a column that must have one in each row.</summary>
    /// <exception cref="InputException">With the cells that have none.</exception>
    public IReadOnlyList<double> Complete(Series column)
    {
        var faults = new Faults { Limit = MostFaults };
        foreach (var row in Enumerable.Range(0, RowCount).Where(row => double.IsNaN(column.Numbers[row])))
        {
            faults.Add(At(row), column.Fault(row)!);
        }

        faults.ThrowIfAny();
        return column.Numbers;
    }

    /// <summary>
    /// Its numbers, row by row. A first column that labels the rows is left out: one of text, one without a heading,
    /// or one of numbers beside numbered columns or beside a square.
    /// </summary>
    /// <exception cref="InputException">Any other cell holds no number.</exception>
    public double[][] ToMatrix()
    {
        var columns = Columns.Skip(MatrixLabels.AreFirst(this) ? 1 : 0).Select(Complete).ToList();
        return [.. Enumerable.Range(0, RowCount).Select(row => columns.Select(column => column[row]).ToArray())];
    }

    private static string WhySkipped(List<int> lines) =>
        lines is [var only]
            ? $"Line {only} sums up the rows above it, so it is skipped. If it is data, give it another label."
            : $"Lines {string.Join(", ", lines.Take(5))}{(lines.Count > 5 ? ", …" : "")} sum up the rows above them, "
                + "so they are skipped. If they are data, give them other labels.";

    private static (List<int> Lines, List<CellList> Cells) ReadCells(TableFile file, Layout layout)
    {
        var (lines, cells, faults) = (new List<int>(), new List<CellList>(), new Faults { Limit = MostFaults });
        foreach (var row in file.Rows(layout.Delimiter))
        {
            if (row.Line < layout.FirstLine || row.IsComment)
            {
                continue;
            }

            var width = Math.Max(cells.Count, layout.Header?.Width ?? row.Width);
            if (lines.Count == MaxRows || width > MaxColumns || (lines.Count + 1L) * width > MaxCells)
            {
                throw file.Refusal(
                    row.Line,
                    $"The table is past the limit of {MaxRows} rows, {MaxColumns} columns or {MaxCells} cells."
                );
            }

            if (Misalignment(row, width, layout.Delimiter) is { } fault)
            {
                faults.Add(file.At(row.Line), fault);
            }

            for (var j = 0; j < width; j++)
            {
                if (j == cells.Count)
                {
                    cells.Add(new CellList());
                    lines.ForEach(_ => cells[^1].Add(""));
                }

                cells[j].Add(row[j]);
            }

            lines.Add(row.Line);
        }

        faults.ThrowIfAny();
        return lines.Count > 0
            ? (lines, cells)
            : throw file.Refusal(layout.Header?.Line ?? 0, "There are no rows below the header.");
    }

    // In a text file, a number beside the table shows that the row's cells have slipped. A remark does no harm.
    private static string? Misalignment(SheetRow row, int width, char delimiter)
    {
        if (
            row.Width > width
            && delimiter != TableFile.NoDelimiter
            && Array.Find(row.Cells[width..], Notation.IsNumber) is { } stray
        )
        {
            return Sheet.StrayCell(stray, delimiter);
        }

        return row.Width < width && delimiter == ' ' && row.Cells.Any(Notation.IsNumber)
            ? $"The row has {row.Width} of {width} cells, and blanks do not show which are missing. Write NA for each."
            : null;
    }

    private static bool HoldsText(CellList cells)
    {
        var sample = cells.All.Where(cell => !SheetRow.IsMissing(cell)).Take(1000).ToList();
        return 2 * sample.Count(Notation.IsNumber) < sample.Count;
    }
}
