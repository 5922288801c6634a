using System.IO.Compression;

namespace Swarm.Hosting.Data;

/// <summary>
/// Unpacks a zip archive from elsewhere. It writes only plain files, only below its folder, and only so much.
/// </summary>
internal sealed class SafeZip
{
    public int MaxEntries { get; init; } = 20_000;

    public long MaxUnpackedBytes { get; init; } = 1L << 30;

    /// <summary>
    /// Checks every entry before it writes the first. After a failure, the caller removes the folder.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// It is no sound archive, or breaks a rule. The message continues "the archive …".
    /// </exception>
    public void Extract(Stream zip, string folder)
    {
        using var archive = Sound(() => new ZipArchive(zip, ZipArchiveMode.Read, leaveOpen: true));
        var entries = Sound(() => archive.Entries);
        if (entries.Count > MaxEntries)
        {
            throw new InvalidDataException($"has more entries than the limit of {MaxEntries}");
        }

        if (entries.Sum(entry => (double)(ulong)entry.Length) > MaxUnpackedBytes)
        {
            throw TooLarge();
        }

        var files = entries
            .Select(entry => (Entry: entry, Path: PathOf(entry, folder)))
            .Where(file => !IsFolder(file.Entry))
            .ToList();
        var (buffer, left) = (new byte[1 << 16], MaxUnpackedBytes);
        Directory.CreateDirectory(folder);
        foreach (var (entry, path) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var source = Sound(entry.Open);
            using var target = File.Create(path);

            // The sizes that an archive declares may be false, so count again.
            while (Sound(() => source.Read(buffer)) is var count and > 0)
            {
                left -= count;
                target.Write(buffer, 0, left >= 0 ? count : throw TooLarge());
            }
        }
    }

    private static bool IsFolder(ZipArchiveEntry entry) => entry.FullName is [] or [.., '/' or '\\'];

    // The rules of every platform apply on all, so that an archive is either safe everywhere or refused everywhere.
    private static string PathOf(ZipArchiveEntry entry, string folder)
    {
        var steps = entry.FullName.Split('/', '\\');
        var leaves =
            entry.FullName is ['/' or '\\', ..]
            || entry.FullName.AsSpan().ContainsAny(':', '\0')
            || steps.Any(step => step.TrimEnd(' ') == "..");
        return leaves
            ? throw new InvalidDataException(
                "has an entry that leads out of its folder, "
                    + $"'{string.Concat(entry.FullName.Where(c => !char.IsControl(c)).Take(200))}'"
            )
            : Path.Combine([folder, .. steps]);
    }

    private static T Sound<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException("is damaged, cut short or no zip file", error);
        }
    }

    private InvalidDataException TooLarge() => new($"unpacks to more than the limit of {MaxUnpackedBytes} bytes");
}
