using System.Text.RegularExpressions;

namespace Swarm.Problems.Custom.Programs.Simulators;

/// <summary>A result of a simulator: the first number after some text.</summary>
/// <param name="Name">What formulas call it.</param>
/// <param name="File">The file that holds it, from the point's folder; null for the standard output.</param>
/// <param name="After">The text.</param>
/// <param name="Last">Whether the text's last place counts or its first; null if the user has not said.</param>
internal sealed partial record Output(string Name, string? File, string After, bool? Last)
{
    /// <summary>
    /// Programs pad with blanks, so any number of them fits a blank. "Mass" does not fit in "BioMass".
    /// </summary>
    private readonly Regex _marker = new(
        (After is [var first, ..] && char.IsLetterOrDigit(first) ? @"(?<!\w)" : "")
            + string.Join(
                @"\s+",
                After.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries).Select(Regex.Escape)
            )
            + (After is [.., var last] && char.IsAsciiDigit(last) ? "(?![0-9])" : ""),
        RegexOptions.CultureInvariant
    );

    public string Place => File ?? "its standard output";

    /// <summary>Its number, or why the text has none.</summary>
    /// <param name="text">What the program wrote.</param>
    /// <param name="neighbours">The outputs of the same file, whose numbers must not pass for this one's.</param>
    public Reading Read(string text, IEnumerable<Output> neighbours)
    {
        if (After.Length == 0)
        {
            return NumberAt(text, Last == true && Number().Matches(text) is [.., var final] ? final.Index : 0, []);
        }

        var places = _marker.Matches(text);
        if (places.Count == 0)
        {
            return new Reading(
                double.NaN,
                $"The program wrote no {Spelling.Quote(After)} to {Place}, so '{Name}' has no value."
            );
        }

        Reading At(Match place) => NumberAt(text, place.Index + place.Length, neighbours);
        var reading = At(Last == true ? places[^1] : places[0]);
        return reading with
        {
            IsOneOfMany = Last is null && At(places[^1]) is { Fault: null } other && other.Value != reading.Value,
        };
    }

    private Reading NumberAt(string text, int start, IEnumerable<Output> neighbours)
    {
        var number = Number().Match(text, start);
        var gap = text[start..(number.Success ? number.Index : text.Length)];

        // After "Mass =", a word such as "failed" stands in the number's place, and the next line's is another's.
        var lineEnd = gap.IndexOf('\n', StringComparison.Ordinal);
        var isReplaced = After is [.., '=' or ':'] && lineEnd >= 0 && gap[..lineEnd].Any(char.IsLetter);
        var isAnothers = neighbours.Any(other =>
            other.After.Length > 0 && other.After != After && other._marker.IsMatch(gap)
        );
        var value = double.NaN;
        var fault =
            !number.Success || isReplaced || isAnothers ? "no number"
            : number.Groups["comma"].Success
                ? $"{Spelling.Quote(number.Value)}, whose comma may part decimals, thousands or two numbers,"
            : !Reply.TryParse(number.Value.Replace('−', '-'), out value) || !double.IsFinite(value)
                ? Spelling.Quote(number.Value)
            : null;
        var where = After.Length == 0 ? "" : $" after {Spelling.Quote(After)}";
        return new Reading(
            value,
            fault is null ? null : $"The program wrote {fault}{where} to {Place}, so '{Name}' has no value."
        );
    }

    // A number that is no part of a word or a unit, or what programs print for one that is undefined or too wide.
    [GeneratedRegex(
        """
            (?: \G | (?<![\w.^]) (?<![\p{L}^][-−]) )
            (?: [-+−]? (?:[0-9]+\.\#\w+ | nan\b | inf(?:inity)?\b)
              | [-+−]? [0-9]+ (?<comma> ,[0-9]{3}(?![0-9]) | ,[0-9]+(?![.,]?[0-9]))
              | [-+−]? (?:[0-9]+\.?[0-9]*|\.[0-9]+) (?:[ed][-+]?[0-9]+ | (?<=\.[0-9]+)[-+][0-9]{3}(?![0-9.]))?
              | (?<=\G[ \t=:]*) \*{3,} )
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Number();

    /// <summary>A number, or why there is none.</summary>
    internal readonly record struct Reading(double Value, string? Fault)
    {
        /// <summary>Whether the text stands again later, before another number.</summary>
        public bool IsOneOfMany { get; init; }
    }
}
