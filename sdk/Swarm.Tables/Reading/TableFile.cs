using System.Text.RegularExpressions;
using CsvHelper;

namespace Swarm.Tables.Reading;

/// <summary>A text file or a workbook's sheet as rows of text, before its delimiter and header are known.</summary>
internal sealed partial class TableFile
{
    /// <summary>What stands for the delimiter of a workbook.</summary>
    public const char NoDelimiter = '\0';

    public const int MaxTitleRows = 100;

    private readonly string _text = "";
    private readonly List<SheetRow>? _sheet;

    /// <exception cref="InputException">The file is unreadable or too large.</exception>
    public TableFile(string path, int maxBytes)
    {
        Path = path;
        _sheet = Workbook.TryRead(path, maxBytes);
        if (_sheet is not null)
        {
            Delimiters = NoDelimiter.ToString();
            return;
        }

        var text = TextFile.Read(path, maxBytes);
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw Refusal(0, "This is neither a text file nor an Excel workbook. Save the sheet as CSV or xlsx.");
        }

        // The hint's line is emptied, not removed, so that lines keep their numbers.
        var hint = SeparatorHint().Match(text);
        _text = text[hint.Length..];
        Delimiters = hint.Success ? hint.Groups[1].Value : ",;\t|";
    }

    public string Path { get; }

    /// <summary>What may part its cells.</summary>
    public string Delimiters { get; }

    /// <summary>The place of a line, or of the whole file if the line is 0.</summary>
    public SourceLocation At(int line) => new(Path, line);

    public InputException Refusal(int line, string message) => new(At(line), message);

    /// <summary>The rows that are not empty. A blank as the delimiter stands for any run of blanks.</summary>
    public IEnumerable<SheetRow> Rows(char delimiter) =>
        (_sheet ?? (delimiter == ' ' ? SplitAtBlanks() : Split(delimiter))).Where(row => row.Width > 0);

    private IEnumerable<SheetRow> Split(char delimiter)
    {
        var options = new CsvReaderOptions
        {
            Separator = delimiter,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
        };
        using var reader = CsvReader.FromText(_text, options);
        while (reader.Read())
        {
            var cells = new string[reader.FieldCount];
            for (var j = 0; j < cells.Length; j++)
            {
                cells[j] = SheetRow.Tidy(reader.GetString(j));
            }

            yield return new SheetRow((int)reader.LineNumber, cells);
        }
    }

    private IEnumerable<SheetRow> SplitAtBlanks()
    {
        using var reader = new StringReader(_text);
        for (var line = 1; reader.ReadLine() is { } text; line++)
        {
            yield return new SheetRow(
                line,
                [.. Word().Matches(text).Select(word => SheetRow.Tidy(word.Value).Trim('"'))]
            );
        }
    }

    [GeneratedRegex("""\A"?sep=([,;|\t])"?[^\n]*""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorHint();

    // The mark of a comment stays with the word after it, and a unit in brackets with the word before it.
    [GeneratedRegex("""(?:^#\s*)?(?:"[^"]{0,100}"|\S+)(?: [(\[][^\s\d][^)\]]{0,30}[)\]])?""")]
    private static partial Regex Word();
}
