using System.Security.Cryptography;
using System.Text;

namespace Swarm.Hosting.Data;

/// <summary>Tells a published file from any other by its SHA-256.</summary>
internal static class PublishedFile
{
    public const int MaxBytes = 256 << 20;

    public static bool Matches(ReadOnlySpan<byte> content, string sha256) =>
        Convert.ToHexString(SHA256.HashData(content)).Equals(sha256, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The published bytes, or null if the file holds anything else. Git, FTP and editors change line ends and
    /// encodings unasked, so a copy counts if undoing that gives the published hash.
    /// </summary>
    public static byte[]? Read(string path, string sha256)
    {
        if (new FileInfo(path).Length > MaxBytes)
        {
            return null;
        }

        var content = File.ReadAllBytes(path);
        if (Matches(content, sha256))
        {
            return content;
        }

        using var reader = new StreamReader(new MemoryStream(content), detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd();
        return ((string[])["\r\n", "\n"])
            .Select(end => Encoding.UTF8.GetBytes(text.ReplaceLineEndings(end)))
            .FirstOrDefault(restored => Matches(restored, sha256));
    }
}
