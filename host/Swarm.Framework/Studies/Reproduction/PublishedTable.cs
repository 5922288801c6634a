using Swarm.Results;
using Swarm.Tables;

namespace Swarm.Studies.Reproduction;

/// <summary>What a paper prints for one algorithm on one problem.</summary>
internal sealed record PublishedRow(string Algorithm, string Problem, int Dimension)
{
    public CellKey Key => new(Algorithm, Problem, Dimension);

    public string Table { get; init; } = "";

    public int? Runs { get; init; }

    public long? Budget { get; init; }

    /// <summary>Whether the figures are errors, f − f*, and not plain values.</summary>
    public bool IsError { get; init; }

    public PrintedNumber? Mean { get; init; }

    public PrintedNumber? Deviation { get; init; }

    public PrintedNumber? Best { get; init; }

    public PrintedNumber? Median { get; init; }

    public PrintedNumber? Worst { get; init; }

    public string Note { get; init; } = "";

    /// <summary>Marked as no fit target.</summary>
    public bool IsSuspect => Note.StartsWith("SUSPECT", StringComparison.OrdinalIgnoreCase);

    /// <summary>Marked as a doubtful reading, which is still compared.</summary>
    public bool IsUncertain => Note.StartsWith("UNCERTAIN", StringComparison.OrdinalIgnoreCase);
}

/// <summary>Reads a table of published figures. It keeps their digits, since these tell the rounding.</summary>
internal sealed class PublishedTable
{
    private static readonly TableColumn Source = new("table") { IsText = true };
    private static readonly TableColumn Algorithm = new("algorithm") { Required = true, IsText = true };
    private static readonly TableColumn Problem = new("problem") { Required = true, IsText = true };
    private static readonly TableColumn Dimension = new("dimension") { Required = true };
    private static readonly TableColumn Runs = new("runs");
    private static readonly TableColumn Budget = new("budget");
    private static readonly TableColumn Measure = new("measure") { Required = true, IsText = true };
    private static readonly TableColumn Mean = new("mean");
    private static readonly TableColumn Deviation = new("sd", "std");
    private static readonly TableColumn Best = new("best");
    private static readonly TableColumn Median = new("median");
    private static readonly TableColumn Worst = new("worst");
    private static readonly TableColumn Note = new("note") { IsText = true };

    private readonly Table _table;

    private PublishedTable(string path) =>
        _table = Table.Read(
            new FileInfo(path),
            [Source, Algorithm, Problem, Dimension, Runs, Budget, Measure, Mean, Deviation, Best, Median, Worst, Note],
            ignored: null
        );

    /// <summary>The rows with their lines. One that several tables repeat comes once.</summary>
    /// <exception cref="InputException">With all the faults of the file.</exception>
    public static IReadOnlyList<(PublishedRow Row, int Line)> Read(string path) =>
        [
            .. new PublishedTable(path)
                .ReadRows()
                .GroupBy(entry => entry.Row with { Table = "", Note = "" })
                .Select(Merge),
        ];

    // The first gives the place, and the most doubted one the note.
    private static (PublishedRow Row, int Line) Merge(IEnumerable<(PublishedRow Row, int Line)> same)
    {
        var (first, line) = same.First();
        var note = same.MaxBy(entry => (entry.Row.IsSuspect, entry.Row.IsUncertain)).Row.Note;
        return (first with { Note = note }, line);
    }

    private List<(PublishedRow Row, int Line)> ReadRows()
    {
        // The column is needed, though a row may leave it empty.
        if (_table.Headings.All(heading => heading.Column != Mean))
        {
            _table.AddFault(_table.HeaderLine, $"The column '{Mean.Name}' is missing.");
        }

        var rows = _table.Rows.Select(row => (ReadRow(row), row.Line)).ToList();
        _table.Faults.ThrowIfAny();
        return rows;
    }

    private PublishedRow ReadRow(TableRow row)
    {
        foreach (var column in ((TableColumn[])[Algorithm, Problem]).Where(column => row.Text(column).Length == 0))
        {
            _table.AddFault(row.Line, $"'{column.Name}' is empty.");
        }

        var measure = row.Text(Measure).ToUpperInvariant();
        if (measure is not ("ERROR" or "VALUE"))
        {
            _table.AddFault(row.Line, $"'measure' must be error or value, but is {Spelling.Quote(row.Text(Measure))}.");
        }

        return new PublishedRow(row.Text(Algorithm), row.Text(Problem), (int?)Whole(row, Dimension, int.MaxValue) ?? 0)
        {
            Table = row.Text(Source),
            Runs = (int?)Whole(row, Runs, int.MaxValue),
            Budget = Whole(row, Budget, long.MaxValue / 2),
            IsError = measure == "ERROR",
            Mean = Figure(row, Mean),
            Deviation = Figure(row, Deviation),
            Best = Figure(row, Best),
            Median = Figure(row, Median),
            Worst = Figure(row, Worst),
            Note = row.Text(Note),
        };
    }

    private PrintedNumber? Figure(TableRow row, TableColumn column)
    {
        if (NumberIn(row, column) is not { } value)
        {
            return null;
        }

        // In a paper these are no accountant's minus: they mark a test's outcome, or a deviation.
        if (row.Text(column)[^1] is '-' or '−' or ')')
        {
            Refuse(row, column, "a plain number. Leave out brackets and the marks of tests");
        }
        else if (column == Deviation && value < 0)
        {
            Refuse(row, column, "a standard deviation");
        }

        return PrintedNumber.Of(row.Text(column), value);
    }

    private long? Whole(TableRow row, TableColumn column, long most)
    {
        if (NumberIn(row, column) is not { } value)
        {
            return null;
        }

        // Nobody writes ten as 10.000.
        var hasThreeDecimals = value < 1000 && row.Text(column) is [.., '.' or ',', '0', '0', '0'];
        if (value >= 1 && value <= most && double.IsInteger(value) && !hasThreeDecimals)
        {
            return (long)value;
        }

        Refuse(row, column, "a whole number from 1 up, without separators");
        return null;
    }

    private static double? NumberIn(TableRow row, TableColumn column) =>
        row.Numbers.TryGetValue(column, out var value) && !double.IsNaN(value) ? value : null;

    private void Refuse(TableRow row, TableColumn column, string expected) =>
        _table.AddFault(row.Line, $"{Spelling.Quote(row.Text(column))} under '{column.Name}' is not {expected}.");
}
