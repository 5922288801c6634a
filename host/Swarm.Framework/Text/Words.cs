using System.Globalization;

namespace Swarm.Text;

/// <summary>Counts and lists as people read them, in every locale.</summary>
internal static class Words
{
    private const int MostNamed = 6;

    public static string Count(long count, string noun) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a, b and c"; a long list ends in "and 12 others".</summary>
    public static string List(IEnumerable<string> names)
    {
        var all = names.ToList();
        List<string> shown =
            all.Count > MostNamed ? [.. all[..(MostNamed - 1)], $"{all.Count - MostNamed + 1} others"] : all;
        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} and {shown[^1]}";
    }
}
