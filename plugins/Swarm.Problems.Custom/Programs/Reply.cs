using System.Globalization;
using System.Text.RegularExpressions;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// Reads a line of numbers as programs print them: parted by blanks or commas, with nan and inf, or with Fortran's
/// 1.5D+03.
/// </summary>
internal static partial class Reply
{
    public const string None = "The program ended without a reply.";

    /// <summary>Fills in the results, or says what is wrong with the line.</summary>
    public static string? Read(string line, Span<double> results)
    {
        var words = line.Split(
            [' ', '\t', ','],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        var readable = words.Length == results.Length;
        for (var k = 0; readable && k < words.Length; k++)
        {
            readable = TryParse(words[k], out results[k]);
        }

        return readable
            ? null
            : $"The program replied {Quote(line)}, but "
                + (
                    results.Length == 1
                        ? "one number was expected."
                        : $"{results.Length} numbers were expected: the value, then the constraints."
                )
                + " Print anything else to standard error.";
    }

    public static string Quote(string line) => $"'{(line.Length > 200 ? line[..200] + "…" : line)}'";

    /// <summary>Reads one number. Fortran drops the letter of an exponent with three digits, as in 1.5-102.</summary>
    public static bool TryParse(string word, out double value)
    {
        value = double.NaN;
        return word.TrimStart('+', '-').ToUpperInvariant() is "INF" or "NA" or "NAN(IND)"
            || double.TryParse(
                BareExponent().Replace(word.Replace('D', 'E').Replace('d', 'E'), "E"),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out value
            );
    }

    [GeneratedRegex(@"(?=[+-][0-9]{3}$)(?<=\.[0-9]+)")]
    private static partial Regex BareExponent();
}
