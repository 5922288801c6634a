namespace Swarm.Cli.Terminal;

/// <summary>Aligned plain text. It never wraps or cuts a cell, so it suits grep and pipes.</summary>
internal static class Columns
{
    public static void Write(IEnumerable<string[]> rows, string indent = "")
    {
        var all = rows.ToList();
        var widths = Enumerable
            .Range(0, all.Count == 0 ? 0 : all.Max(row => row.Length))
            .Select(k => all.Max(row => k < row.Length ? row[k].Length : 0))
            .ToArray();
        Console.Out.Write(
            string.Concat(
                all.Select(row =>
                    (indent + string.Join("  ", row.Select((cell, k) => cell.PadRight(widths[k])))).TrimEnd()
                    + Environment.NewLine
                )
            )
        );
    }
}
