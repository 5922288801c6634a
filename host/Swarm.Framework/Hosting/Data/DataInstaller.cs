namespace Swarm.Hosting.Data;

/// <summary>
/// Puts one data set in the data folder. The files are gathered and checked in a hidden folder beside their place,
/// which is then renamed. So a suite appears whole or not at all, and processes that install it at once need no lock.
/// </summary>
internal sealed class DataInstaller(DataSet dataSet, string dataFolder)
{
    private const string StagingPrefix = ".installing-";
    private const int MostFilesSearched = 200_000;

    /// <exception cref="InvalidDataException">
    /// The archive is unsound or lacks files. The message continues "the archive …".
    /// </exception>
    public void FromArchive(Stream archive) =>
        Staged(staging =>
        {
            var unpacked = Path.Combine(staging, "unpacked");
            new SafeZip().Extract(archive, unpacked);
            Gather(FilesBelow(unpacked), staging);
        });

    /// <summary>
    /// Takes the files from anywhere below a folder, or else the archive, as in a clone of its repository.
    /// </summary>
    /// <exception cref="InvalidDataException">The folder lacks files. The message continues "the folder …".</exception>
    public void FromFolder(string folder)
    {
        var found = FilesBelow(folder);
        if (
            !dataSet.Files.Value.Keys.All(file => found.Contains(Path.GetFileName(file)))
            && found[Path.GetFileName(dataSet.Archive)].FirstOrDefault() is { } path
        )
        {
            using var archive = File.OpenRead(path);
            FromArchive(archive);
            return;
        }

        Staged(staging => Gather(found, staging));
    }

    private static ILookup<string, string> FilesBelow(string folder)
    {
        var files = Directory
            .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 })
            .Take(MostFilesSearched + 1)
            .ToList();
        return files.Count <= MostFilesSearched
            ? files.ToLookup(path => Path.GetFileName(path), StringComparer.OrdinalIgnoreCase)
            : throw new InvalidDataException(
                $"holds more than the limit of {MostFilesSearched} files; name a folder nearer to the data"
            );
    }

    private static string Some(List<string> files) =>
        string.Join(", ", files.Take(3)) + (files.Count > 3 ? $" and {files.Count - 3} more" : "");

    // The same name can stand for other numbers elsewhere in an archive, so the hash picks among namesakes.
    private void Gather(ILookup<string, string> found, string staging)
    {
        var ready = Path.Combine(staging, "ready");
        List<string> missing = [],
            altered = [];
        foreach (var (file, hash) in dataSet.Files.Value)
        {
            var namesakes = found[Path.GetFileName(file)];
            if (
                namesakes
                    .Select(path => PublishedFile.Read(path, hash))
                    .FirstOrDefault(content => content is not null) is
                { } published
            )
            {
                File.WriteAllBytes(Prepared(ready, file), published);
            }
            else
            {
                (namesakes.Any() ? altered : missing).Add(file);
            }
        }

        if (missing.Count + altered.Count > 0)
        {
            string?[] causes =
            [
                missing.Count > 0 ? $"it lacks {Some(missing)}" : null,
                altered.Count > 0 ? $"truncated, altered or of another suite: {Some(altered)}" : null,
            ];
            throw new InvalidDataException(
                $"does not hold the {dataSet.Name} data ({string.Join("; ", causes.OfType<string>())})"
            );
        }

        Publish(ready);
    }

    private void Publish(string ready)
    {
        var target = Path.Combine(dataFolder, dataSet.Name);
        try
        {
            Directory.Move(ready, target);
        }
        catch (IOException) when (Directory.Exists(target))
        {
            // Another process was first, or this is a repair. Only bad files are replaced, each at once; the user's own
            // stay.
            foreach (var (file, hash) in dataSet.Files.Value)
            {
                if (
                    Prepared(target, file) is var path
                    && (!File.Exists(path) || PublishedFile.Read(path, hash) is null)
                )
                {
                    File.Move(Path.Combine(ready, file), path, overwrite: true);
                }
            }
        }
    }

    private static string Prepared(string folder, string file)
    {
        var path = Path.Combine(folder, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    private void Staged(Action<string> install)
    {
        var parent = Directory.CreateDirectory(dataFolder);
        foreach (
            var abandoned in parent
                .GetDirectories(StagingPrefix + "*")
                .Where(folder => folder.LastWriteTimeUtc < DateTime.UtcNow.AddDays(-1))
        )
        {
            Remove(abandoned);
        }

        var staging = parent.CreateSubdirectory(StagingPrefix + Guid.NewGuid().ToString("N"));
        try
        {
            install(staging.FullName);
        }
        finally
        {
            Remove(staging);
        }
    }

    private static void Remove(DirectoryInfo staging)
    {
        try
        {
            staging.Delete(recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It does no harm, and a later installation removes it.
        }
    }
}
