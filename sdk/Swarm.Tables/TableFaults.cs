namespace Swarm.Tables;

/// <summary>Collects what is wrong with one table, so that the user sees it all at once.</summary>
internal sealed class TableFaults(string path)
{
    private const int MostListed = 50;
    private const int LongestQuoted = 40;

    private readonly List<InputFault> _faults = [];

    /// <summary>A cell in quotes, on one line and cut short.</summary>
    public static string Quote(string cell) =>
        $"'{(cell.Length > LongestQuoted ? cell[..LongestQuoted] + "…" : cell).ReplaceLineEndings(" ")}'";

    /// <summary>Notes a fault of a line, or of the whole file if the line is 0.</summary>
    public void Add(int line, string message)
    {
        _faults.Add(new InputFault(new SourceLocation(path, line), message));
        if (_faults.Count == MostListed)
        {
            throw new InputException([
                .. InOrder(),
                new InputFault(new SourceLocation(path), $"Reading stopped after {MostListed} faults."),
            ]);
        }
    }

    public void ThrowIfAny()
    {
        if (_faults.Count > 0)
        {
            throw new InputException([.. InOrder()]);
        }
    }

    private IEnumerable<InputFault> InOrder() => _faults.OrderBy(fault => fault.Location!.Line);
}
