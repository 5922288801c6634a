using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using Swarm.Experiments.Planning;
using Swarm.Results;
using Swarm.Store;
using Swarm.Text;

namespace Swarm.Experiments.Slurm;

/// <summary>
/// One job array and its folder, slurm/N. Each task has a list of runs and a store of its own, so no two processes ever
/// write one file, and a later submission can deal out what is left in any way.
/// </summary>
internal sealed class Submission
{
    private const string ParentFolder = "slurm";
    private const string ManifestFile = "submission.json";
    private const string CollectedFile = "collected";

    private Manifest _manifest;

    private Submission(string folder, Manifest manifest) => (Folder, _manifest) = (Path.GetFullPath(folder), manifest);

    public string Folder { get; }

    /// <summary>The experiment's folder.</summary>
    public string ResultsFolder => Path.GetFullPath(Path.Combine(Folder, "..", ".."));

    /// <summary>The array's job name, which no other job has.</summary>
    public string Name => _manifest.Name;

    public string MergeName => Name + "-merge";

    /// <summary>Where its jobs are; empty for the local cluster. Swarm 0.1 did not note it.</summary>
    public string Clusters => _manifest.Clusters ?? SlurmClient.ChosenClusters;

    /// <summary>The indexes of its tasks, from 1.</summary>
    public IEnumerable<int> Tasks => Enumerable.Range(1, _manifest.Tasks);

    public string LogFolder => Path.Combine(Folder, "logs");

    /// <summary>A folder's submissions whose runs may not all be in its store yet, oldest first.</summary>
    public static IEnumerable<Submission> OpenIn(string results) =>
        Numbers(results)
            .Order()
            .Select(number => Path.Combine(results, ParentFolder, $"{number}"))
            .Where(folder =>
                File.Exists(Path.Combine(folder, ManifestFile)) && !File.Exists(Path.Combine(folder, CollectedFile))
            )
            .Select(Read);

    /// <exception cref="InputException">The folder holds none.</exception>
    public static Submission Read(string folder)
    {
        var path = Path.Combine(folder, ManifestFile);
        try
        {
            return new Submission(folder, JsonSerializer.Deserialize<Manifest>(File.ReadAllBytes(path), Json.Compact)!);
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            throw new InputException(
                new SourceLocation(path),
                $"This submission cannot be read. Move its folder away to go on without it. {error.Message}"
            );
        }
    }

    /// <summary>The next submission of a folder. Nothing is written yet.</summary>
    public static Submission Next(string results, ExperimentPlan plan, int tasks) =>
        new(
            Path.Combine(results, ParentFolder, $"{Numbers(results).Append(0).Max() + 1}"),
            new Manifest(
                $"swarm-{RandomNumberGenerator.GetHexString(10, lowercase: true)}",
                tasks,
                [.. plan.Cells.Select(cell => cell.Key)],
                SlurmClient.ChosenClusters
            )
        );

    public string StoreOf(int task) => Path.Combine(Folder, ResultStore.ShardsFolder, $"{task}");

    public IEnumerable<RunKey> RunsOf(int task) =>
        File.ReadLines(ListOf(task))
            .Select(line => line.Split(' '))
            .Select(fields => new RunKey(
                _manifest.Cells[int.Parse(fields[0], CultureInfo.InvariantCulture)],
                int.Parse(fields[1], CultureInfo.InvariantCulture)
            ));

    /// <summary>
    /// Writes all that its jobs need. The manifest comes last, so that half a submission counts as none.
    /// </summary>
    public void Write(Snapshot snapshot, IEnumerable<(RunKey Run, int Shard)> dealt)
    {
        Directory.CreateDirectory(LogFolder);
        Directory.CreateDirectory(Path.GetDirectoryName(ListOf(1))!);
        snapshot.Write(Folder);
        var positions = _manifest.Cells.Index().ToDictionary(cell => cell.Item, cell => cell.Index);
        foreach (var task in dealt.GroupBy(item => item.Shard, item => (Cell: positions[item.Run.Cell], item.Run.Run)))
        {
            File.WriteAllLines(ListOf(task.Key), task.Select(run => $"{run.Cell} {run.Run}"));
        }

        WriteManifest();
    }

    /// <summary>Notes which of several clusters took the array, since its merge can wait for it only there.</summary>
    public void SettleOn(string? cluster)
    {
        if (Clusters.Length > 0 && cluster is { Length: > 0 } && cluster != Clusters)
        {
            _manifest = _manifest with { Clusters = cluster };
            WriteManifest();
        }
    }

    /// <summary>Copies what its tasks have stored so far into the experiment's store.</summary>
    /// <param name="store">That store.</param>
    /// <param name="hasEnded">Whether no task can add more, so that nobody need look here again.</param>
    /// <param name="cancellation">Stops the copying.</param>
    public void Collect(StoreWriter store, bool hasEnded, CancellationToken cancellation)
    {
        foreach (var task in Tasks)
        {
            store.Import(StoreOf(task), acceptRebuiltPlugins: false, cancellation);
        }

        if (hasEnded)
        {
            File.WriteAllBytes(Path.Combine(Folder, CollectedFile), []);
        }
    }

    private static IEnumerable<int> Numbers(string results) =>
        new DirectoryInfo(Path.Combine(results, ParentFolder)) is { Exists: true } parent
            ? parent
                .GetDirectories()
                .Select(folder =>
                    int.TryParse(folder.Name, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                        ? number
                        : 0
                )
            : [];

    /// <summary>A line for each run: its cell's position in the manifest, and its number.</summary>
    private string ListOf(int task) => Path.Combine(Folder, "tasks", $"{task}.txt");

    private void WriteManifest() =>
        AtomicFile.Write(
            Path.Combine(Folder, ManifestFile),
            file => JsonSerializer.Serialize(file, _manifest, Json.Compact)
        );

    private sealed record Manifest(string Name, int Tasks, IReadOnlyList<CellKey> Cells, string? Clusters = null);
}
