using Swarm.Formulas;
using Swarm.Tables;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>A table as formulas see it. Only the columns that they use must be complete.</summary>
internal sealed class NamedTable(string name, DataFrame frame)
{
    private readonly Dictionary<Series, Symbol> _columns = [];

    public int Rows => frame.RowCount;

    /// <summary>The names in its first column, if that holds names.</summary>
    private IReadOnlyList<string>? RowNames => frame.Columns[0].IsText ? field ??= TextOf(frame.Columns[0]) : null;

    /// <summary>All its numbers. A single row or column of them is a list.</summary>
    /// <exception cref="InputException">A cell holds no number.</exception>
    public Symbol Matrix => field ??= ReadMatrix();

    /// <exception cref="FormulaException">There is no such column.</exception>
    /// <exception cref="InputException">A cell of a numeric column holds no number.</exception>
    public Symbol Column(int offset, string heading)
    {
        var column = frame.Find(heading) ?? throw new FormulaException(offset, WhyNoColumn(heading));
        if (!_columns.TryGetValue(column, out var symbol))
        {
            symbol = column.IsText
                ? Coded($"{name}.{heading}", TextOf(column))
                : Symbol.Constant($"{name}.{heading}", [Rows], [.. frame.Complete(column)]);
            _columns[column] = symbol = symbol with { Keys = [RowNames], IsTable = true };
        }

        return symbol;
    }

    private static Symbol Coded(string name, string[] cells)
    {
        string[] labels = [.. cells.Distinct()];
        var codes = labels.Index().ToDictionary(label => label.Item, label => label.Index + 1.0);
        return new Symbol(name, [cells.Length]) { Values = [.. cells.Select(cell => codes[cell])], Labels = labels };
    }

    private string[] TextOf(Series column) => [.. Enumerable.Range(0, Rows).Select(column.Text)];

    private Symbol ReadMatrix()
    {
        var rows = frame.ToMatrix();
        var width = rows[0].Length;
        double[] values = [.. rows.SelectMany(row => row)];
        var headings = frame.Header is null
            ? null
            : frame.Columns.TakeLast(width).Select(column => column.Name).ToList();
        var symbol = Symbol.Constant(name, [Rows, width], values) with
        {
            Keys = [RowNames, headings],
            IsTable = true,
            Doubt = frame.MatrixWarning,
        };
        return width == 1 ? symbol with { Shape = [Rows], Keys = [RowNames] }
            : Rows == 1 ? symbol with { Shape = [width], Keys = [headings] }
            : symbol;
    }

    private string WhyNoColumn(string heading) =>
        frame.Header is null
            ? $"The table '{name}' has no header, so it has no column '{heading}'. Write {name}[i, j]."
            : $"The table '{name}' ({frame.Header}) has no column '{heading}'."
                + Spelling.Suggest(heading, frame.Columns.Select(column => column.Name.Replace(' ', '_')));
}
