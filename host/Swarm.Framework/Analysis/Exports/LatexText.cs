using System.Globalization;
using System.Text;

namespace Swarm.Analysis.Exports;

/// <summary>Plain text as LaTeX that prints it, with no package and in either font encoding.</summary>
internal static class LatexText
{
    /// <summary>The Latin letters that LaTeX's default font encoding lacks.</summary>
    private const string MissingLetters = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

    private const string Greek = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private static readonly string[] GreekNames = (
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
        + "varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
    ).Split(' ');

    /// <summary>Letters beyond ASCII stay as they are, for the engines that can set them.</summary>
    public static string Escape(string text) =>
        string.Concat(
            text.Select(
                (letter, k) =>
                    letter switch
                    {
                        '&' or '%' or '#' or '_' or '{' or '}' => $"\\{letter}",
                        '$' => @"{\char36}",
                        '\\' => @"\textbackslash{}",
                        '~' => @"\textasciitilde{}",
                        '^' => @"\textasciicircum{}",
                        '<' => @"\textless{}",
                        '>' => @"\textgreater{}",
                        '|' => @"\textbar{}",
                        '"' => @"\texttt{\char34}",
                        '`' => @"\`{}",
                        '±' => @"$\pm$",

                        // At the start of a row these would be read as arguments of the line break before it.
                        '[' or ']' or '*' => $"{{{letter}}}",

                        // Two of these would merge into another sign.
                        '-' or '\'' or ',' when k > 0 && text[k - 1] == letter => $"{{\\kern0pt}}{letter}",
                        _ when char.IsControl(letter) => " ",
                        _ => letter.ToString(),
                    }
            )
        );

    /// <summary>
    /// What pdfLaTeX needs so as not to stop at a text's characters: Greek becomes maths, and what it has no glyph for
    /// its code point.
    /// </summary>
    public static IEnumerable<string> Declarations(string text) =>
        text.EnumerateRunes()
            .Where(rune => !rune.IsAscii && !IsBuiltIn(rune))
            .Distinct()
            .Order()
            .Select(rune =>
            {
                var code = rune.Value.ToString("X4", CultureInfo.InvariantCulture);
                var greek = Greek.IndexOf(rune.ToString(), StringComparison.Ordinal);
                var glyph = greek >= 0 ? $@"\ensuremath{{\{GreekNames[greek]}}}" : $"{{[U+{code}]}}";
                return $@"\DeclareUnicodeCharacter{{{code}}}{{{glyph}}}";
            });

    private static bool IsBuiltIn(Rune rune) =>
        rune.Value is (>= 'À' and <= 'ſ') or '–' or '—' or '…'
        && rune.Value is not ('×' or '÷')
        && !MissingLetters.Contains((char)rune.Value);
}
