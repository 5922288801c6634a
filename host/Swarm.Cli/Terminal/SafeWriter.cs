using System.Text;

namespace Swarm.Cli.Terminal;

/// <summary>
/// Shows control characters as text, so that nothing in a user's file can steer the terminal. On a terminal it also
/// breaks long lines between words, since the terminal would cut them anywhere, also inside a number.
/// </summary>
internal sealed class SafeWriter(TextWriter inner, Func<int?> width) : TextWriter
{
    public override Encoding Encoding => inner.Encoding;

    public static string Escape(string text) =>
        text.Any(IsHidden) ? string.Concat(text.Select(c => IsHidden(c) ? $"\\u{(int)c:X4}" : c.ToString())) : text;

    public static IEnumerable<string> Wrap(string line, int width)
    {
        var indent = new string(' ', Math.Min(line.Length - line.TrimStart(' ').Length + 2, width / 2));
        while (line.Length > width)
        {
            var space =
                line.LastIndexOf(' ', width) is var before && before > indent.Length
                    ? before
                    : line.IndexOf(' ', width);
            if (space < 0)
            {
                break;
            }

            yield return line[..space].TrimEnd();
            line = indent + line[space..].TrimStart();
        }

        yield return line;
    }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(string? value)
    {
        var lines = Escape((value ?? "").ReplaceLineEndings("\n")).Split('\n');
        inner.Write(string.Join(NewLine, width() is { } most ? lines.SelectMany(line => Wrap(line, most)) : lines));
    }

    public override void WriteLine(string? value) => Write(value + "\n");

    public override void Flush() => inner.Flush();

    // The marks that turn text around can hide what a line says, too.
    private static bool IsHidden(char c) =>
        (char.IsControl(c) && c is not ('\n' or '\t'))
        || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
