using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using ToyData;

namespace Swarm.Cli.Tests.Data;

internal static class Zips
{
    /// <summary>
    /// The toy suite's archive. Like a real one, it holds other files too, and a namesake of one that is needed.
    /// </summary>
    public static byte[] Toy { get; } =
        ToyWith(("code/main.c", "int main;"), ("a-first/f1.txt", "8\r\n"), ("z-last/f1.txt", "9\r\n"));

    public static byte[] ToyWith(params (string Name, string Text)[] others) =>
        Of([.. ToyPlugin.Files.Select(file => ($"code/input/{file.Key}", file.Value)), .. others]);

    public static byte[] Of(params (string Name, string Text)[] entries)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(Encoding.ASCII.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    public static string Sha256(byte[] content) => Convert.ToHexString(SHA256.HashData(content));
}
