using System.Text.RegularExpressions;

namespace Swarm.Problems.Custom.Programs.Simulators;

/// <summary>A number in a simulator's text. What follows its digits shows whether they are all of it.</summary>
/// <param name="Start">Its place in the text.</param>
/// <param name="End">The place after it.</param>
/// <param name="Value">What it says.</param>
/// <param name="Fault">What stands there, if that gives no value.</param>
/// <param name="Doubt">A sentence on what else it may mean.</param>
internal sealed partial record Numeral(int Start, int End, double Value, string? Fault, string? Doubt)
{
    /// <summary>The first from a place on, or null.</summary>
    public static Numeral? Find(string text, int start)
    {
        var number = Number().Match(text, start);
        if (!number.Success)
        {
            return null;
        }

        var end = number.Index + number.Length;
        var (rest, doubtful) = (Remainder().Match(text, end), DoubtfulRemainder().Match(text, end));
        var plain = number
            .Value.ToUpperInvariant()
            .Replace('−', '-')
            .Replace('–', '-')
            .Replace('Q', 'E')
            .Replace(" ", "", StringComparison.Ordinal);
        var value = double.NaN;
        var fault =
            number.Groups["comma"].Success
                ? $"{Spelling.Quote(number.Value)}, whose comma may part decimals, thousands or two numbers,"
            : !Reply.TryParse(plain, out value) || !double.IsFinite(value) ? Spelling.Quote(number.Value)
            : rest.Success ? $"{Spelling.Quote(number.Value + rest.Value)}, which is no plain number,"
            : null;
        var doubt =
            doubtful.Groups["thousands"].Success ? "If the blank parts thousands, have the program leave it out."
            : doubtful.Groups["prefix"].Success ? "If the letter is a factor, have the program print an exponent."
            : doubtful.Success ? "If that is a fraction or a time, have the program print one number."
            : null;
        return new Numeral(number.Index, end, value, fault, doubt);
    }

    /// <summary>The place of a text's last number, or 0.</summary>
    public static int StartOfLast(string text) => Number().Matches(text) is [.., var final] ? final.Index : 0;

    // A number that is no part of a word or a unit, or what programs print for one that is undefined. Fortran may
    // leave out an exponent's letter, or print a blank for its plus.
    [GeneratedRegex(
        """
            (?: \G | (?<![\w.^]) (?<![\p{L}^][-−–]) ) [-+−–]?
            (?: [0-9]+\.\#\w+ | [qs]?nan[qs]?\b | inf(?:inity)?\b | ∞
              | [1-9][0-9]{0,2} (?:\.[0-9]{3})+ (?<comma> ,[0-9]+(?!\.?[0-9]))
              | [0-9]+ (?<comma> ,[0-9]{3}(?![0-9]) | ,[0-9]+(?![.,]?[0-9]))
              | (?:[0-9]+\.?[0-9]*|\.[0-9]+)
                (?: [edq][-+−]?[0-9]+ | [ ]e[-+][0-9]+
                  | (?<=\.[0-9]+) (?:[-+][0-9]{3} | [edq][ ][0-9]{2}) (?![0-9.]) )? )
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Number();

    // 1.2.3, 1'234, 1.5×10^3, 10^3, 1.5E+, 0x1F, 4k7 and 4.7k. A prefix before a unit, as in 4.7kg, belongs to that.
    [GeneratedRegex(
        """
            \G (?: [.'’_\u00A0\u2009\u202F][0-9] | [ ]?[x×*·][ ]?10(?:[-+^⁻⁰¹²³⁴-⁹]|\*\*) | (?:\^|\*\*)[-+]?[0-9]
                 | [eEdD][-+] | [eE]\b | (?!m[23]\b)\p{L}[0-9] | (?:[kuµμnp]|(?i:meg))(?![\w/]) ) \S{0,20}
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Remainder();

    // Two columns look like thousands, and metres or kelvins like a prefix.
    [GeneratedRegex(
        """
            \G (?: (?<thousands> (?<=(?<![0-9.]|[0-9.][eEdD][-+ ]?)[1-9][0-9]{0,2}) [ ][0-9]{3}(?![0-9]) )
                 | (?<prefix> [fmKMG](?![\w/^²³]) ) | [/:][0-9] )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex DoubtfulRemainder();
}
