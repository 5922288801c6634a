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
    /// Programs pad with blanks, so any number of them fits a blank. "Mass" fits neither in "BioMass" nor in
    /// "Massflow" or "Mass2 =".
    /// </summary>
    private readonly Regex _marker = new(
        (After is [var first, ..] && char.IsLetterOrDigit(first) ? @"(?<!\w)" : "")
            + string.Join(
                @"\s+",
                After.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries).Select(Regex.Escape)
            )
            + (After is [.., var last] && char.IsAsciiDigit(last) ? "(?![0-9])" : "")
            + (After is [.., var letter] && char.IsLetter(letter) ? @"(?![\p{L}_]|[0-9]+[ \t]*[=:])" : ""),
        RegexOptions.CultureInvariant
    );

    public string Place => File ?? "its standard output";

    /// <summary>Its number, or why the text has none.</summary>
    /// <param name="text">What the program wrote.</param>
    /// <param name="neighbours">The outputs of the same file, whose numbers must not pass for this one's.</param>
    public Reading Read(string text, IEnumerable<Output> neighbours)
    {
        text = TerminalCode().Replace(text, "");
        if (After.Length == 0)
        {
            return NumberAt(text, Last == true ? Numeral.StartOfLast(text) : 0, []);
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
        var where = (After.Length == 0 ? "" : $" after {Spelling.Quote(After)}") + $" to {Place}";
        Reading Failure(string what) => new(double.NaN, $"The program wrote {what}{where}, so '{Name}' has no value.");

        if (Numeral.Find(text, start) is not { } number)
        {
            return Failure("no number");
        }

        var between = text[start..number.Start];
        if (neighbours.Any(other => other.After.Length > 0 && other.After != After && other._marker.IsMatch(between)))
        {
            return Failure("no number");
        }

        var gap = Gap.Of(After, between, text.AsSpan(number.End));
        if ((gap.Fault ?? number.Fault) is { } fault)
        {
            return Failure(fault);
        }

        var value = gap.IsMinus ? -number.Value : number.Value;
        return new Reading(value, null)
        {
            Doubt = (gap.Doubt ?? number.Doubt) is { } doubt
                ? FormattableString.Invariant($"The program wrote {Quoted()}{where}, and '{Name}' is read as {value}. ")
                    + doubt
                : null,
        };

        string Quoted()
        {
            var end = text.IndexOf('\n', number.End);
            var (from, to) = (Math.Max(start, number.Start - 60), end < 0 ? text.Length : end);
            return Reply.Quote(text[from..Math.Min(to, number.End + 20)].Trim().ReplaceLineEndings(@"\n"));
        }
    }

    // Colours and the like, whose digits no terminal shows.
    [GeneratedRegex(@"\e(?:\[[0-?]*[ -/]*[@-~]|\][^\a\e\n]*(?:\a|\e\\)|[()][0-9A-Z])")]
    private static partial Regex TerminalCode();

    /// <summary>A number, or why there is none.</summary>
    internal readonly record struct Reading(double Value, string? Fault)
    {
        /// <summary>Whether the text stands again later, before another number.</summary>
        public bool IsOneOfMany { get; init; }

        /// <summary>Why the number may not be the one that the program means.</summary>
        public string? Doubt { get; init; }
    }
}
