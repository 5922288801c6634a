using System.Text.RegularExpressions;

namespace Swarm.Problems.Custom.Programs.Simulators;

/// <summary>
/// What the text between an output's marker and the next number says of that number. Units, rules and the rest of a
/// label may stand there. A word in the value's own place shows that the number belongs to something else.
/// </summary>
/// <param name="Fault">What stands there, if the number is not the output's.</param>
/// <param name="Doubt">A sentence of advice, if it may not be.</param>
/// <param name="IsMinus">Whether the text ends in the number's sign.</param>
internal sealed partial record Gap(string? Fault = null, string? Doubt = null, bool IsMinus = false)
{
    private const string MayBeAnothers = "If that is the right number, let 'after' end with the text just before it.";
    private const string SignAdvice = "If the dash is a minus, have the program print it next to the digits.";

    /// <param name="marker">The output's text.</param>
    /// <param name="between">All from there to the number.</param>
    /// <param name="following">All after the number.</param>
    public static Gap Of(string marker, string between, ReadOnlySpan<char> following)
    {
        var lines = between.Split('\n');
        if (marker.Length == 0)
        {
            return FailureIn(lines[^1]) ?? new Gap(Doubt: Dash().IsMatch(lines[^1]) ? SignAdvice : null);
        }

        // The label ends at its = or :, and the value's place follows.
        var line = marker[^1] is '=' or ':' ? marker[^1] + lines[0] : lines[0];
        var label = Label().Match(line);
        var place = line[label.Length..];
        var gap =
            FailureIn(place) is { } failure ? failure
            : lines.Length == 1 ? OnSameLine(label.Success, place, following)
            : Below(label.Value, place, lines[1..]);
        return gap is { Fault: null, Doubt: null } && Failure().IsMatch(label.Value)
            ? gap with
            {
                Doubt = MayBeAnothers,
            }
            : gap;
    }

    private static Gap OnSameLine(bool isLabelled, string place, ReadOnlySpan<char> following)
    {
        if (isLabelled && Error().Match(place.TrimStart(' ', '\t', '(', '[')) is { Success: true, Index: 0 } error)
        {
            return new Gap(Spelling.Quote(error.Value));
        }

        if (isLabelled && place.Trim() is "-" or "−" or "–")
        {
            // Further off, the dash may stand for a missing value.
            return place is [.., not (' ' or '\t'), ' ']
                ? new Gap(IsMinus: true)
                : new Gap(Spelling.Quote(place.Trim()));
        }

        var isDoubtful = isLabelled ? HasWords(place) : Error().IsMatch(place) || EndOfLabel().IsMatch(following);
        return new Gap(
            Doubt: isDoubtful ? MayBeAnothers
            : Dash().IsMatch(place) ? SignAdvice
            : null
        );
    }

    // A heading may have further lines of words, but "Mass =" promises the number next.
    private static Gap Below(string label, string place, string[] lines)
    {
        var isReplaced = label.Length > 0 && (HasWords(place) || place.Trim() is "-" or "?");
        if (isReplaced || (label is [.., '='] && lines.Any(HasWords)))
        {
            return new Gap("no number");
        }

        // A line of stars alone may underline the heading.
        return lines.Where(line => !Rule().IsMatch(line)).Select(FailureIn).OfType<Gap>().FirstOrDefault()
            ?? FailureIn(lines[^1])
            ?? new Gap(Doubt: HasWords(lines[^1]) || Error().IsMatch(place) ? MayBeAnothers : null);
    }

    private static Gap? FailureIn(string text) =>
        Failure().Match(text) is { Success: true } word ? new Gap(Spelling.Quote(word.Value)) : null;

    private static bool HasWords(string text) => Unit().Replace(text, "").Any(char.IsLetter);

    [GeneratedRegex(@"^(?>\([^()]*\)|\[[^\[\]]*\]|[^=:])*[=:]")]
    private static partial Regex Label();

    // The number is part of the label, as in "Mass of beam 2 =" and "Mass (at 20 °C) =".
    [GeneratedRegex(@"^(?:[^()\[\]\n=:]{0,40}[)\]])?[ \t]*(?:=|:(?![0-9]))")]
    private static partial Regex EndOfLabel();

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]")]
    private static partial Regex Unit();

    [GeneratedRegex(@"(?<![-−–][ \t]*)(?<=^|\s)[-−–][ \t]+$")]
    private static partial Regex Dash();

    [GeneratedRegex(@"^\s*[*#]+\s*$")]
    private static partial Regex Rule();

    [GeneratedRegex(
        """
            \b (?: fail(?:s|ed)? | undefined | undef | unknown | unavailable | invalid | missing | none | null | n/a
                 | (?-i:NA) | diverge[ds] | abort(?:ed)? | overflow | not | cannot | unable | fatal | exception ) \b
            | \*{3,} | \#{3,} | \?{3,}
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Failure();

    // An error may also be a quantity, as in "RMS error 0.3".
    [GeneratedRegex(@"\b(?:error|failure)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Error();
}
