namespace Swarm.Tables;

/// <summary>One row of a <see cref="Table"/>, in its columns' own units.</summary>
public sealed class TableRow
{
    internal TableRow(int line) => Line = line;

    /// <summary>The line on which it starts.</summary>
    public int Line { get; }

    /// <summary>Its numbers. An empty cell has no entry, and a faulty number is NaN.</summary>
    public Dictionary<TableColumn, double> Numbers { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>Its cell in the table's one column of text.</summary>
    public string? Name { get; internal init; }

    /// <summary>Whether none of its numbers is faulty.</summary>
    public bool IsSound => !Numbers.Values.Any(double.IsNaN);
}
