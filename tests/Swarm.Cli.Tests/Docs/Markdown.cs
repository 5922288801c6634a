using System.Text;
using System.Text.RegularExpressions;

namespace Swarm.Cli.Tests.Docs;

/// <summary>The pieces of a generated page, wrapped at 120 columns.</summary>
internal static partial class Markdown
{
    private const int Width = 120;

    public static string Plain(string text) =>
        string.Concat((text ?? "").Select(c => c is '*' or '<' or '$' or '\\' ? $"\\{c}" : $"{c}"));

    public static string Code(string text) => $"`{text}`";

    public static string Paragraph(string text) => $"\n{Wrap(text, "")}";

    public static IEnumerable<string> List(IEnumerable<string> items) =>
        items.Select((item, k) => $"{(k == 0 ? "\n" : "")}{Wrap($"- {item}", "  ")}");

    private static string Wrap(string text, string indent)
    {
        var (lines, column) = (new StringBuilder(), 0);
        foreach (var word in Word().Matches(text).Select(match => Blanks().Replace(match.Value, " ")))
        {
            var breaks = column > 0 && column + 1 + word.Length > Width;
            lines.Append(breaks ? $"\n{indent}" : column > 0 ? " " : "").Append(word);
            column = (breaks ? indent.Length : column > 0 ? column + 1 : 0) + word.Length;
        }

        return lines.ToString();
    }

    // What would begin a list, a quote or a heading stays with the word before it.
    [GeneratedRegex(@"\S+(?:\s+(?:[-+*>#=]+|\d+[.)])(?=\s|$))*")]
    private static partial Regex Word();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();
}
