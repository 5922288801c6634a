using System.Collections;

namespace Swarm.Results;

/// <summary>A set of runs, at one bit each.</summary>
internal sealed class RunSet
{
    private readonly Dictionary<CellKey, BitArray> _cells = [];

    public RunSet(IEnumerable<RunKey>? runs = null) => AddRange(runs ?? []);

    public long Count { get; private set; }

    public void AddRange(IEnumerable<RunKey> runs)
    {
        foreach (var (cell, run) in runs)
        {
            var bits = _cells.TryGetValue(cell, out var known) ? known : _cells[cell] = new BitArray(0);
            if (run >= bits.Length)
            {
                bits.Length = 2 * run;
            }

            Count += bits[run] ? 0 : 1;
            bits[run] = true;
        }
    }

    public bool Contains(RunKey key) =>
        _cells.TryGetValue(key.Cell, out var bits) && key.Run < bits.Length && bits[key.Run];

    public bool HasAny(CellKey cell) => _cells.ContainsKey(cell);

    /// <summary>The numbers of one cell's runs, in order.</summary>
    public IEnumerable<int> Of(CellKey cell) =>
        _cells.TryGetValue(cell, out var bits) ? Enumerable.Range(0, bits.Length).Where(bits.Get) : [];
}
