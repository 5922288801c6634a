using System.Text;
using System.Text.Unicode;

namespace Swarm.Problems.Custom.Programs.Simulators;

/// <summary>A text from which a file is made for each point.</summary>
/// <param name="Name">The file, from the point's folder.</param>
/// <param name="Source">The template's own path.</param>
/// <param name="Text">Its text, with its line ends.</param>
/// <param name="Encoding">What writes it.</param>
internal sealed record Template(string Name, string Source, string Text, Encoding Encoding)
{
    private const int MaxBytes = 64 << 20;

    private static readonly Encoding PlainUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>
    /// Reads a template, whose bytes all stay as they are. Only a byte-order mark and UTF-16, which editors add and
    /// simulators cannot read, give way to plain UTF-8.
    /// </summary>
    /// <exception cref="InputException">It is unreadable or too large.</exception>
    public static Template Read(string name, string path)
    {
        var text = TextFile.Read(path, MaxBytes);
        var bytes = File.ReadAllBytes(path);
        return bytes switch
        {
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, ..] or [_, 0, ..] => new(name, path, text, PlainUtf8),
            _ when Utf8.IsValid(bytes) => new(name, path, PlainUtf8.GetString(bytes).TrimStart('\uFEFF'), PlainUtf8),
            _ => new(name, path, Encoding.Latin1.GetString(bytes), Encoding.Latin1),
        };
    }

    public SourceLocation At(int offset) =>
        new(Source, Text.AsSpan(0, offset).Count('\n') + 1, offset - Text.AsSpan(0, offset).LastIndexOf('\n'));
}
