using System.Globalization;
using Swarm.Tables;

namespace Swarm.Studies.Reproduction;

/// <summary>What a paper prints for one algorithm on one problem.</summary>
internal sealed record PublishedRow(string Algorithm, string Problem, int Dimension)
{
    public string Table { get; init; } = "";

    public int? Runs { get; init; }

    public long? Budget { get; init; }

    /// <summary>Whether the figures are errors, f − f*, and not plain values.</summary>
    public bool IsError { get; init; }

    public PrintedNumber? Mean { get; init; }

    public PrintedNumber? Deviation { get; init; }

    public PrintedNumber? Best { get; init; }

    public string Note { get; init; } = "";

    /// <summary>Marked as no fit target.</summary>
    public bool IsSuspect => Note.StartsWith("SUSPECT", StringComparison.OrdinalIgnoreCase);

    /// <summary>Marked as a doubtful reading, which is still compared.</summary>
    public bool IsUncertain => Note.StartsWith("UNCERTAIN", StringComparison.OrdinalIgnoreCase);
}

/// <summary>Reads a CSV of published figures. It keeps their digits, since these tell the rounding.</summary>
internal sealed class PublishedTable
{
    public const int MaxRows = 100_000;

    private static readonly TableColumn[] Columns =
    [
        new("table"),
        new("algorithm") { Required = true },
        new("problem") { Required = true },
        new("dimension") { Required = true },
        new("runs"),
        new("budget"),
        new("measure") { Required = true },
        new("mean") { Required = true },
        new("sd", "std"),
        new("best"),
        new("worst"),
        new("note"),
    ];

    private readonly Sheet _sheet;
    private readonly Faults _faults;
    private readonly Dictionary<string, int> _places = [];

    private PublishedTable(string path) => (_sheet, _faults) = (Sheet.Read(path, Columns), new Faults { Limit = 50 });

    /// <summary>The rows with their lines. One that several tables repeat comes once.</summary>
    /// <exception cref="InputException">With all the faults of the file.</exception>
    public static IReadOnlyList<(PublishedRow Row, int Line)> Read(string path)
    {
        var table = new PublishedTable(path);
        table.ReadHeader();
        var rows = table._sheet.Rows.Take(MaxRows + 1).Select(row => (Row: table.ReadRow(row), row.Line)).ToList();
        if (rows.Count is 0 or > MaxRows)
        {
            table._faults.Add(
                table._sheet.At(table._sheet.Header.Line),
                $"The table must have from 1 to {MaxRows} rows."
            );
        }

        table._faults.ThrowIfAny();
        return
        [
            .. rows.GroupBy(entry => entry.Row with { Table = "", Note = "" })
                .Select(same =>
                    (
                        same.MaxBy(entry => (entry.Row.IsSuspect, entry.Row.IsUncertain)).Row with
                        {
                            Table = same.First().Row.Table,
                        },
                        same.First().Line
                    )
                ),
        ];
    }

    private void ReadHeader()
    {
        foreach (var (place, text) in _sheet.Header.Cells.Index().Where(cell => cell.Item.Length > 0))
        {
            if (TableColumn.Recognise(text, Columns).Column is not { } column)
            {
                _faults.Add(
                    _sheet.At(_sheet.Header.Line),
                    "Unknown column "
                        + $"{Spelling.Quote(text)}.{Spelling.Suggest(text, Columns.Select(known => known.Name))}"
                );
            }
            else if (!_places.TryAdd(column.Name, place))
            {
                _faults.Add(_sheet.At(_sheet.Header.Line), $"The column '{column.Name}' is repeated.");
            }
        }

        foreach (var column in Columns.Where(column => column.Required && !_places.ContainsKey(column.Name)))
        {
            _faults.Add(_sheet.At(_sheet.Header.Line), $"The column '{column.Name}' is missing.");
        }

        _faults.ThrowIfAny();
    }

    private PublishedRow ReadRow(SheetRow row)
    {
        if (
            row
                .Cells.Where((cell, place) => place > 0 && cell.Length > 0 && !_places.ContainsValue(place))
                .FirstOrDefault() is
            { } stray
        )
        {
            _faults.Add(
                _sheet.At(row.Line),
                $"The cell {Spelling.Quote(stray)} has no heading above it. If the numbers have decimal commas, "
                    + "part the columns with semicolons."
            );
        }

        foreach (
            var name in ((string[])["algorithm", "problem", "dimension"]).Where(name => Cell(row, name).Length == 0)
        )
        {
            _faults.Add(_sheet.At(row.Line), $"'{name}' is empty.");
        }

        var measure = Cell(row, "measure").ToUpperInvariant();
        if (measure is not ("ERROR" or "VALUE"))
        {
            _faults.Add(
                _sheet.At(row.Line),
                $"'measure' must be error or value, but is {Spelling.Quote(Cell(row, "measure"))}."
            );
        }

        Figure(row, "worst");
        return new PublishedRow(
            Cell(row, "algorithm"),
            Cell(row, "problem"),
            (int?)Whole(row, "dimension", int.MaxValue) ?? 0
        )
        {
            Table = Cell(row, "table"),
            Runs = (int?)Whole(row, "runs", int.MaxValue),
            Budget = Whole(row, "budget", long.MaxValue / 2),
            IsError = measure == "ERROR",
            Mean = Figure(row, "mean"),
            Deviation = Figure(row, "sd"),
            Best = Figure(row, "best"),
            Note = Cell(row, "note"),
        };
    }

    private string Cell(SheetRow row, string column) => _places.TryGetValue(column, out var place) ? row[place] : "";

    // Papers print no separators between thousands, so a comma is a decimal one.
    private PrintedNumber? Figure(SheetRow row, string column)
    {
        var text = Cell(row, column);
        var figure = PrintedNumber.Parse(text.Replace(',', '.').Replace('−', '-'));
        if (text.Length > 0 && (figure is null || (column == "sd" && figure.Value < 0)))
        {
            _faults.Add(
                _sheet.At(row.Line),
                $"{Spelling.Quote(text)} under '{column}' is not a "
                    + $"{(figure is null ? "number" : "standard deviation")}."
            );
        }

        return figure;
    }

    private long? Whole(SheetRow row, string column, long most)
    {
        var text = Cell(row, column);
        if (
            double.TryParse(
                text is [.., '.' or ',', '0'] ? text[..^2] : text,
                NumberStyles.AllowExponent,
                CultureInfo.InvariantCulture,
                out var value
            )
            && value >= 1
            && value <= most
            && double.IsInteger(value)
        )
        {
            return (long)value;
        }

        if (text.Length > 0)
        {
            _faults.Add(
                _sheet.At(row.Line),
                $"{Spelling.Quote(text)} under '{column}' is not a whole number from 1 up, without separators."
            );
        }

        return null;
    }
}
