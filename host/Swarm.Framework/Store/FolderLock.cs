using System.Diagnostics;

namespace Swarm.Store;

/// <summary>
/// Lets one process at a time write a folder. The lock is the operating system's, on an open file, so it ends with the
/// process however that dies. The empty file means nothing by itself; it stays, since removing it would let two
/// processes lock two files.
/// </summary>
internal static class FolderLock
{
    private const string FileName = ".writer";

    /// <exception cref="InputException">
    /// Another process holds it for longer than <paramref name="patience"/>, or the folder cannot be written.
    /// </exception>
    public static IDisposable Take(string folder, TimeSpan patience)
    {
        for (var waiting = Stopwatch.StartNew(); ; Thread.Sleep(50))
        {
            try
            {
                Directory.CreateDirectory(folder);
                return new FileStream(
                    Path.Combine(folder, FileName),
                    FileMode.OpenOrCreate,
                    FileAccess.ReadWrite,
                    FileShare.None
                );
            }
            catch (IOException error) when (IsConflict(error))
            {
                if (waiting.Elapsed > patience)
                {
                    throw new InputException(
                        new SourceLocation(folder),
                        "Another swarm process is writing to this folder. Wait for it to end, or choose another "
                            + "folder with --out."
                    );
                }
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
            {
                throw new InputException(
                    new SourceLocation(folder),
                    File.Exists(folder)
                        ? "This is a file, not a folder."
                        : $"The folder cannot be written: {error.Message}"
                );
            }
        }
    }

    public static bool IsHeld(string folder)
    {
        try
        {
            File.OpenRead(Path.Combine(folder, FileName)).Dispose();
            return false;
        }
        catch (IOException error)
        {
            return IsConflict(error);
        }
    }

    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
    private static bool IsConflict(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
