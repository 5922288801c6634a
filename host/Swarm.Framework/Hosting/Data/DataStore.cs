namespace Swarm.Hosting.Data;

internal enum DataState
{
    Missing,
    Damaged,
    Installed,
}

/// <summary>Benchmark data in the data folder. No file is handed out unless its hash is the published one.</summary>
internal sealed class DataStore(HostOptions options) : IDataStore
{
    private readonly Lock _fetching = new();
    private readonly Dictionary<string, string> _failures = [];

    public string Folder { get; } =
        Path.GetFullPath(options.DataFolder ?? Path.Combine(options.UserFolder ?? ".", "data"));

    public Downloader Downloader { get; init; } = new(options);

    public string FolderOf(DataSet dataSet) => Path.Combine(Folder, dataSet.Name);

    public byte[] Read(DataSet dataSet, string file)
    {
        var (path, hash) = (Path.Combine(FolderOf(dataSet), file), dataSet.Files.Value[file]);
        if (!File.Exists(path) && FetchOnce(dataSet, path) is { } failure)
        {
            throw Refusal(failure);
        }

        return PublishedFile.Read(path, hash)
            ?? throw Refusal(
                $"{path} is truncated or altered. 'swarm data get {dataSet.Name}' or 'swarm data import "
                    + $"{dataSet.Name} PATH' repairs it."
            );
    }

    /// <summary>Checks every file.</summary>
    public DataState StateOf(DataSet dataSet)
    {
        var files = dataSet
            .Files.Value.Select(file => (Path: Path.Combine(FolderOf(dataSet), file.Key), Hash: file.Value))
            .ToList();
        return !files.Any(file => File.Exists(file.Path)) ? DataState.Missing
            : files.All(file => File.Exists(file.Path) && PublishedFile.Read(file.Path, file.Hash) is not null)
                ? DataState.Installed
            : DataState.Damaged;
    }

    /// <summary>Downloads and installs a data set, or repairs it.</summary>
    /// <exception cref="IOException">It failed. The message says how to do it by hand.</exception>
    public void Download(DataSet dataSet)
    {
        var fetched = false;
        try
        {
            using var archive = Downloader.Fetch(dataSet);
            fetched = true;
            new DataInstaller(dataSet, Folder).FromArchive(archive);
        }
        catch (Exception error) when (fetched && error is IOException or UnauthorizedAccessException)
        {
            throw new IOException(WhyNotWritten(dataSet, error), error);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            var cause = error is InvalidDataException ? $"the archive {error.Message}" : error.Message.TrimEnd('.');
            throw new IOException(
                $"The {dataSet.Name} data could not be downloaded: {cause}. {HowToImport(dataSet)}",
                error
            );
        }
    }

    /// <summary>
    /// Installs or repairs a data set from a zip archive or a folder. Only the files' hashes count, so it may have been
    /// repacked.
    /// </summary>
    /// <exception cref="InputException">The source does not hold the data.</exception>
    public void Import(DataSet dataSet, string source)
    {
        var (installer, isFolder) = (new DataInstaller(dataSet, Folder), Directory.Exists(source));
        if (!isFolder && !File.Exists(source))
        {
            throw new InputException(new SourceLocation(source), "There is no such file or folder.");
        }

        try
        {
            if (isFolder)
            {
                installer.FromFolder(source);
            }
            else
            {
                using var archive = File.OpenRead(source);
                installer.FromArchive(
                    archive.CanSeek && archive.Length <= PublishedFile.MaxBytes
                        ? archive
                        : throw new InvalidDataException(
                            $"must be a regular file of at most {PublishedFile.MaxBytes} bytes"
                        )
                );
            }
        }
        catch (InvalidDataException error)
        {
            throw new InputException(
                new SourceLocation(source),
                $"The {(isFolder ? "folder" : "archive")} {error.Message}. Nothing was installed."
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException(WhyNotWritten(dataSet, error), error);
        }
    }

    public string HowToImport(DataSet dataSet) =>
        $"Fetch {Downloader.AddressOf(dataSet).AbsoluteUri} on any machine, and run 'swarm data import "
        + $"{dataSet.Name} {Path.GetFileName(dataSet.Archive)}'"
        + (options.DataFolder is null ? "." : " with the same data folder.");

    // Every function of a suite meets the same fault, and the user needs to hear of it once.
    private static InputException Refusal(string message) => new([new InputFault(null, message) { SaidOnce = true }]);

    private string WhyNotWritten(DataSet dataSet, Exception error) =>
        $"The {dataSet.Name} data could not be installed in {Folder}: {error.Message.TrimEnd('.')}. --data or "
        + "SWARM_DATA names another folder.";

    /// <summary>Returns why the file is still missing, or null if it is there now.</summary>
    private string? FetchOnce(DataSet dataSet, string path)
    {
        if (!options.DownloadMissingData || options.Offline)
        {
            var state = Directory.Exists(FolderOf(dataSet)) ? "incomplete in" : "missing from";
            return $"The {dataSet.Name} data is {state} {Folder}. With a network, 'swarm data get {dataSet.Name}' "
                + $"downloads it. Without: {HowToImport(dataSet)}";
        }

        lock (_fetching)
        {
            try
            {
                if (!File.Exists(path) && !_failures.ContainsKey(dataSet.Name))
                {
                    Download(dataSet);
                }
            }
            catch (IOException error)
            {
                _failures[dataSet.Name] = error.Message;
            }

            return File.Exists(path) ? null : _failures[dataSet.Name];
        }
    }
}
