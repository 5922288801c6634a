using System.Text;

namespace Swarm.Sdk;

/// <summary>Reads text as people's editors and spreadsheets save it.</summary>
public static class TextFile
{
    /// <summary>
    /// The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark. Lines end in \n.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is missing, unreadable, or larger than <paramref name="maxBytes"/>.
    /// </exception>
    public static string Read(string path, int maxBytes)
    {
        try
        {
            // Read in pieces, since a pipe or a device does not tell its length.
            using var file = File.OpenRead(path);
            using var content = new MemoryStream();
            var piece = new byte[16384];
            while (file.Read(piece) is var count and > 0)
            {
                content.Write(piece, 0, count);
                if (content.Length > maxBytes)
                {
                    throw new InputException(
                        new SourceLocation(path),
                        FormattableString.Invariant(
                            $"The file is larger than the limit of {maxBytes / 1048576.0:0.##} MB."
                        )
                    );
                }
            }

            return Decode(content.ToArray())
                .TrimStart('\uFEFF')
                .Replace("\r\n", "\n", StringComparison.Ordinal)
                .Replace('\r', '\n');
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(new SourceLocation(path), WhyUnreadable(path, error));
        }
    }

    private static string Decode(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
            _ => (CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1).GetString(bytes),
        };

    private static string WhyUnreadable(string path, Exception error)
    {
        if (Directory.Exists(path))
        {
            return "This is a folder, not a file.";
        }

        if (error is not (FileNotFoundException or DirectoryNotFoundException))
        {
            return $"The file cannot be read: {error.Message}";
        }

        var folder = new FileInfo(path).Directory;
        var siblings = folder is { Exists: true }
            ? folder.EnumerateFiles("*" + Path.GetExtension(path)).Take(1000).Select(file => file.Name)
            : [];
        return "There is no such file." + Spelling.Suggest(Path.GetFileName(path), siblings);
    }
}
