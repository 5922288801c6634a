using System.Globalization;

namespace Swarm.Problems.Custom.Programs;

/// <summary>
/// Reads a line of numbers as programs print them: parted by blanks or commas, with nan and inf, or with Fortran's
/// 1.5D+03.
/// </summary>
internal static class Reply
{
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
            : $"The program replied '{(line.Length > 200 ? line[..200] + "…" : line)}', but "
                + (
                    results.Length == 1
                        ? "one number was expected."
                        : $"{results.Length} numbers were expected: the value, then the constraints."
                );
    }

    private static bool TryParse(string word, out double value)
    {
        value = double.NaN;
        return word.TrimStart('+', '-').ToUpperInvariant() is "INF" or "NA" or "NAN(IND)"
            || double.TryParse(
                word.Replace('D', 'E').Replace('d', 'E'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out value
            );
    }
}
