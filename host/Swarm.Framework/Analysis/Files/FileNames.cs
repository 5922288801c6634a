using System.Text.RegularExpressions;

namespace Swarm.Analysis.Files;

/// <summary>
/// Turns labels into the names of files in one folder: harmless on every system, and never the same twice, whatever the
/// letter case.
/// </summary>
internal sealed partial class FileNames
{
    /// <summary>A name has at most 255 bytes, and may join two labels whose letters take three each.</summary>
    private const int LongestPart = 38;

    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _copies = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Keeps letters, digits and <c>. _ -</c>. A long label loses its middle, since the labels of a sweep differ at the
    /// end.
    /// </summary>
    public static string Harmless(string label)
    {
        var name = Others().Replace(label, "-").Trim('-', '.');
        name = name.Length > LongestPart ? $"{name[..(LongestPart / 2)]}-{name[^((LongestPart / 2) - 1)..]}" : name;
        return name.Length == 0 ? "unnamed"
            : WindowsDevice().IsMatch(name) ? $"_{name}"
            : name;
    }

    /// <summary>A name for each label. One that is harmless as it is has the first claim on itself.</summary>
    public static Dictionary<string, string> Of(IEnumerable<string> labels)
    {
        var names = new FileNames();
        return labels
            .Distinct()
            .OrderBy(label => Harmless(label) != label)
            .ToDictionary(label => label, label => names.Claim(Harmless(label)));
    }

    /// <summary>The name, with a number after it if it is taken.</summary>
    public string Claim(string name)
    {
        var free = name;
        while (!_taken.Add(free))
        {
            free = $"{name}-{_copies[name] = _copies.GetValueOrDefault(name, 1) + 1}";
        }

        return free;
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}._-]+")]
    private static partial Regex Others();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
