using System.Runtime.InteropServices;

namespace Swarm.Tables.Reading;

/// <summary>The texts of one column, end to end. A million strings would take three times the memory.</summary>
internal sealed class CellList
{
    private readonly List<char> _characters = [];
    private readonly List<int> _starts = [0];

    public int Count => _starts.Count - 1;

    public string this[int row] => new(Span(row));

    public IEnumerable<string> All => Enumerable.Range(0, Count).Select(row => this[row]);

    public ReadOnlySpan<char> Span(int row) => CollectionsMarshal.AsSpan(_characters)[_starts[row].._starts[row + 1]];

    public void Add(string cell)
    {
        _characters.AddRange(cell.AsSpan());
        _starts.Add(_characters.Count);
    }
}
