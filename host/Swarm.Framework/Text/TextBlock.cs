namespace Swarm.Framework;

/// <summary>
/// A piece of a summary for people: sentences, and a table below them whose first row is its header. Either may be
/// empty.
/// </summary>
public sealed record TextBlock(IReadOnlyList<string> Sentences, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    /// <summary>The sentences, and then the rows with tabs between their cells.</summary>
    public override string ToString() =>
        string.Join('\n', Sentences.Concat(Rows.Select(row => string.Join('\t', row))));
}
