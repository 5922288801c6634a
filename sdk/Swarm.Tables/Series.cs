using Swarm.Tables.Reading;

namespace Swarm.Tables;

/// <summary>One column of a <see cref="DataFrame"/>. Its rows count from 0.</summary>
public sealed class Series
{
    private readonly Notation _notation;
    private readonly Lazy<double?> _largestPlain;
    private readonly Lazy<double[]> _numbers;

    internal Series(ColumnName title, CellList cells, bool isText, Notation notation)
    {
        (Title, Cells, IsText, _notation) = (title, cells, isText, notation);
        _largestPlain = notation.LargestPlain(cells.All);
        _numbers = new(ReadNumbers);
    }

    /// <summary>Its heading without the unit; empty if it has none.</summary>
    public string Name => Title.Name;

    /// <summary>The unit that its heading gives, or an empty text. Its numbers are never converted.</summary>
    public string Unit => Title.Unit;

    /// <summary>Whether it holds more names than numbers.</summary>
    public bool IsText { get; }

    /// <summary>Its numbers, with NaN wherever there is a <see cref="Fault"/>.</summary>
    public IReadOnlyList<double> Numbers => _numbers.Value;

    internal ColumnName Title { get; }

    internal CellList Cells { get; }

    /// <summary>A cell as it is written.</summary>
    public string Text(int row) => Cells[row];

    /// <summary>Whether a cell is empty, or says that there is no value, as NA, NaN, a dash and #N/A do.</summary>
    public bool IsMissing(int row) => SheetRow.IsMissing(Cells[row]);

    /// <summary>A sentence on why a cell gives no number; null if it gives one.</summary>
    public string? Fault(int row)
    {
        var cell = Cells[row];
        var where = Name.Length > 0 ? $" under {Spelling.Quote(Name)}" : "";
        return _notation.Read(cell, _largestPlain).Fault is not { } fault ? null
            : cell.Length == 0 ? $"A cell{where} is empty."
            : $"{Spelling.Quote(cell)}{where} {fault}";
    }

    /// <summary>A copy with only some rows.</summary>
    internal Series Only(IEnumerable<int> rows)
    {
        var cells = new CellList();
        foreach (var row in rows)
        {
            cells.Add(Cells[row]);
        }

        return new Series(Title, cells, IsText, _notation);
    }

    private double[] ReadNumbers()
    {
        var numbers = new double[Cells.Count];
        for (var row = 0; row < numbers.Length; row++)
        {
            numbers[row] = _notation.TryReadPlain(Cells.Span(row), out var plain)
                ? plain
                : _notation.Read(Cells[row], _largestPlain).Value;
        }

        return numbers;
    }
}
