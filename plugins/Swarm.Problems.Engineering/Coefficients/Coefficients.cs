using System.Globalization;

namespace Swarm.Problems.Engineering;

/// <summary>The published tables that are embedded in the plugin. They hold nothing but plain numbers.</summary>
internal static class Coefficients
{
    /// <summary>
    /// The rows of a table such as <c>eld6/units</c>, by column name. An empty cell is left out, and an absent table
    /// has no rows.
    /// </summary>
    public static Dictionary<string, double>[] Read(string table)
    {
        if (typeof(Coefficients).Assembly.GetManifestResourceStream(table) is not { } stream)
        {
            return [];
        }

        using var reader = new StreamReader(stream);
        var lines = reader
            .ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var names = lines[0].Split(',');
        return
        [
            .. lines
                .Skip(1)
                .Select(line =>
                    names
                        .Zip(line.Split(','))
                        .Where(cell => cell.Second.Length > 0)
                        .ToDictionary(
                            cell => cell.First,
                            cell => double.Parse(cell.Second, CultureInfo.InvariantCulture)
                        )
                ),
        ];
    }
}
