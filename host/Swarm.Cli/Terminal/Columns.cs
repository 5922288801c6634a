namespace Swarm.Cli.Terminal;

/// <summary>Aligned plain text. It never cuts a cell, so it suits grep and pipes.</summary>
internal static class Columns
{
    private const string Gap = "  ";

    // A long last cell, such as a vector's values, would push the other rows' next cells out of sight.
    private const int WidestPadding = 100;

    public static void Write(IEnumerable<IReadOnlyList<string>> rows, string indent = "")
    {
        var all = rows.Select(row => row.Select(SafeWriter.Escape).ToList()).ToList();
        var widths = WidthsOf(all);
        Console.Write(
            string.Concat(
                all.Select(row =>
                    (indent + string.Join(Gap, row.Select((cell, k) => cell.PadRight(widths[k])))).TrimEnd() + "\n"
                )
            )
        );
    }

    /// <summary>A table as one or more that fit a width, each beginning with the first column.</summary>
    public static IEnumerable<IReadOnlyList<IReadOnlyList<string>>> Fit(
        IReadOnlyList<IReadOnlyList<string>> rows,
        int? width
    )
    {
        var widths = WidthsOf(rows);
        for (int first = 1, end; first == 1 || first < widths.Length; first = end)
        {
            var used = widths.FirstOrDefault();
            for (
                end = first;
                end < widths.Length && (end == first || !(used + Gap.Length + widths[end] > width));
                end++
            )
            {
                used += Gap.Length + widths[end];
            }

            yield return [.. rows.Select(string[] (row) => [.. row.Take(1), .. row.Take(first..end)])];
            end = Math.Max(end, 2);
        }
    }

    private static int[] WidthsOf(IReadOnlyList<IReadOnlyList<string>> rows) =>
        [
            .. Enumerable
                .Range(0, rows.Count == 0 ? 0 : rows.Max(row => row.Count))
                .Select(k => Math.Min(WidestPadding, rows.Max(row => k < row.Count ? row[k].Length : 0))),
        ];
}
