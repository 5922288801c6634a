using System.Text;

namespace Swarm.Text;

/// <summary>
/// Writes beside a file and then renames, so that a reader, a crash or a full disk never meets half of one.
/// </summary>
internal static class AtomicFile
{
    private const string DraftEnding = ".swarm-draft";

    public static void WriteText(string path, Action<TextWriter> write) =>
        Write(
            path,
            stream =>
            {
                using var writer = new StreamWriter(
                    stream,
                    new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
                    1 << 16,
                    leaveOpen: true
                )
                {
                    NewLine = "\n",
                };
                write(writer);
            }
        );

    public static void Write(string path, Action<Stream> write)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        var draft = Path.Combine(folder, $".{Random.Shared.NextInt64():x}{DraftEnding}");
        try
        {
            // It stays locked until it has its name, which tells it from a draft that a killed process left.
            using var stream = new FileStream(
                draft,
                FileMode.CreateNew,
                FileAccess.Write,
                OperatingSystem.IsWindows() ? FileShare.Delete : FileShare.None
            );
            write(stream);
            stream.Flush();
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"Could not write {path}: {error.Message.Replace(draft, path, StringComparison.Ordinal)}",
                error
            );
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    public static void RemoveAbandonedDrafts(string folder)
    {
        foreach (var draft in Directory.Exists(folder) ? Directory.GetFiles(folder, $".*{DraftEnding}") : [])
        {
            try
            {
                File.OpenHandle(draft, FileMode.Open, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose)
                    .Dispose();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // Another process is writing it.
            }
        }
    }
}
