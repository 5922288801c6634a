using Swarm.Tables.Reading;

namespace Swarm.Tables;

/// <summary>One row of a <see cref="Table"/>, in its columns' own units.</summary>
public sealed class TableRow
{
    private readonly SheetRow _row;
    private readonly List<Heading> _headings;

    internal TableRow(SheetRow row, List<Heading> headings) => (_row, _headings) = (row, headings);

    /// <summary>The line on which it starts.</summary>
    public int Line => _row.Line;

    /// <summary>Its numbers. An empty cell has no entry, and a faulty number is NaN.</summary>
    public Dictionary<TableColumn, double> Numbers { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>Its cell in the table's first column of text.</summary>
    public string? Name { get; internal init; }

    /// <summary>Whether none of its numbers is faulty.</summary>
    public bool IsSound => !Numbers.Values.Any(double.IsNaN);

    /// <summary>A cell as it is written; empty if the table lacks the column.</summary>
    public string Text(TableColumn column) =>
        _headings.FindIndex(heading => ReferenceEquals(heading.Column, column)) is >= 0 and var place
            ? _row[place]
            : "";
}
