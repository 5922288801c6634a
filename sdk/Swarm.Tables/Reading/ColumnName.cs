using System.Text.RegularExpressions;

namespace Swarm.Tables.Reading;

/// <summary>A heading, taken apart without knowing which columns to expect.</summary>
internal sealed partial record ColumnName(string Heading, string Name, string Unit)
{
    private const int Longest = 100;

    private const string Symbol =
        @"(?:[pnµμumckMG]?(?:m|s|g|A|K|V|W|J|N|Pa|Hz|L|l|M|mol|Ω|ohm|eV|bar|Wh|F|S)|°[CF]?|[%$€£]|min|h|d|sec|deg[CF]?"
        + @"|(?:second|minute|hour|day|year|count)s?|rad|rpm|pp[mb]|dB|psi|ft|lb|USD|EUR|a\.u\.)(?:\^?-?[1-4²³])?";

    private const string Units = $@"(?:1/)?{Symbol}(?:[/*· ]{Symbol})*";

    /// <summary>
    /// Reads <c>t (s)</c>, <c>t [s]</c>, <c>t/s</c>, <c>t_s</c> or <c>t in s</c>. Without brackets only a usual unit
    /// counts as one.
    /// </summary>
    public static ColumnName Of(string heading)
    {
        var match = heading.Length > Longest ? Match.Empty : NameAndUnit().Match(heading);
        return match.Success
            ? new(heading, match.Groups["name"].Value, match.Groups["unit"].Value)
            : new(heading, heading, "");
    }

    /// <summary>Whether a cell below a heading looks like its unit.</summary>
    public static bool IsUnit(string cell) => cell.Length <= Longest && UnitAlone().IsMatch(cell);

    /// <summary>How well a name fits: 0 not at all, and 4 to the letter.</summary>
    public int Fit(string name) =>
        name.Length == 0 ? 0
        : name == Heading ? 4
        : name == Name ? 3
        : Loose(name) == Loose(Heading) ? 2
        : Loose(name) == Loose(Name) ? 1
        : 0;

    // Other signs carry meaning: x² and x' are not x.
    private static string Loose(string text) =>
        string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c is not ('_' or '-' or '.'))).ToLowerInvariant();

    [GeneratedRegex(
        $@"^(?<name>.+?)(?:\s*[(\[](?<unit>.*)[)\]]|(?:\s+in\s+|[\s_/,]+)(?<unit>{Units}))$",
        RegexOptions.Singleline
    )]
    private static partial Regex NameAndUnit();

    [GeneratedRegex($@"^(?:[(\[].*[)\]]|{Units})$")]
    private static partial Regex UnitAlone();
}
