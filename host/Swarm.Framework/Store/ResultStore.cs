using Microsoft.Data.Sqlite;
using Swarm.Results;

namespace Swarm.Store;

/// <summary>
/// Reads a folder's results.db. It never changes the file, and it may read while another process writes.
/// </summary>
internal sealed class ResultStore : IDisposable
{
    public const string FileName = "results.db";

    /// <summary>The folder, inside an experiment's, that holds its shards' folders.</summary>
    public const string ShardsFolder = "shards";

    /// <summary>Runs are read this many at a time, so that a writer never waits long.</summary>
    private const int Page = 256;

    private readonly Lock _reading = new();
    private readonly Database _database;
    private readonly DirectoryInfo? _scratch;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<CellKey, StoredCell> _cells;

    private ResultStore(Database database, DirectoryInfo? scratch, StoredPlan plan, CancellationToken cancellation) =>
        (_database, _scratch, Plan, _cancellation, _cells) = (
            database,
            scratch,
            plan,
            cancellation,
            plan.Cells.ToDictionary(cell => cell.Key)
        );

    public string Path => _database.Path;

    public StoredPlan Plan { get; }

    /// <summary>The cells and runs that the experiment now lists. It reads from the store, so keep that open.</summary>
    public ExperimentResults Results =>
        field ??= new ExperimentResults
        {
            Name = Plan.Name,
            Description = Plan.Description,
            Seed = Plan.Seed,
            Runs = Plan.Runs,
            Source = Plan.Source,
            SwarmVersion = Plan.SwarmVersion,
            Plugins =
            [
                .. Plan
                    .Listed.SelectMany(cell => cell.Plugins)
                    .Distinct()
                    .OrderBy(plugin => plugin.Name, StringComparer.Ordinal),
            ],
            Cells = [.. Shown.Values],
            ReadRuns = ReadRuns,
        };

    private OrderedDictionary<CellKey, CellInfo> Shown =>
        field ??= new(ImportedCells.Shown(Plan).Select(cell => KeyValuePair.Create(cell.Key, cell)));

    public static string PathIn(string folder) => System.IO.Path.Combine(folder, FileName);

    /// <exception cref="InputException">There is no store, or it is damaged, foreign or too new.</exception>
    public static ResultStore Open(string folder, CancellationToken cancellation = default) =>
        TryOpen(folder, cancellation) ?? throw NoResults(folder);

    public static InputException NoResults(string folder) =>
        new(
            new SourceLocation(folder),
            File.Exists(folder) ? $"This is a file. Name the folder that holds {FileName}."
                : Directory.Exists(System.IO.Path.Combine(folder, ShardsFolder))
                    ? "This folder holds only shards. Join them with 'swarm merge' first."
                : Directory.Exists(folder)
                    ? $"There are no results here: 'swarm run' has written no {FileName} to this folder."
                : "There is no such folder."
        );

    /// <summary>Null if the folder holds no experiment yet.</summary>
    /// <exception cref="InputException">The store is damaged, foreign or too new.</exception>
    public static ResultStore? TryOpen(string folder, CancellationToken cancellation = default)
    {
        var path = PathIn(folder);
        if (!File.Exists(path))
        {
            return null;
        }

        var database = new Database(path, SqliteOpenMode.ReadOnly);
        DirectoryInfo? scratch = null;
        ResultStore? store = null;
        try
        {
            var version = ReadableVersion(database);
            if (version != 0 && version != StoreFormat.Version)
            {
                // Undoing half a commit and upgrading both write, so they happen in a copy.
                database.Dispose();
                scratch = Directory.CreateTempSubdirectory("swarm-store-");
                database = new Database(path, SqliteOpenMode.ReadWrite, Copy(path, scratch));
                StoreFormat.Upgrade(database);
            }

            return store =
                version != 0 && PlanTables.Read(database) is { } plan
                    ? new ResultStore(database, scratch, plan, cancellation)
                    : null;
        }
        finally
        {
            if (store is null)
            {
                database.Dispose();
                scratch?.Delete(recursive: true);
            }
        }
    }

    public void CheckIntegrity() => _database.CheckIntegrity();

    /// <summary>The runs that have a result, whether the experiment still lists them or not.</summary>
    public IEnumerable<RunKey> Finished() =>
        Plan
            .Cells.Where(cell => cell.HasRuns)
            .SelectMany(cell =>
                Query("SELECT run FROM runs WHERE cell = $1", row => new RunKey(cell.Key, row.GetInt32(0)), cell.Id)
            );

    /// <summary>The runs whose last try threw.</summary>
    public IEnumerable<RunRecord> Failed() => Plan.Cells.SelectMany(FailuresOf);

    /// <summary>How long a cell's first stored runs took on average; null if it has none.</summary>
    public double? SecondsOf(CellKey key) =>
        _cells.GetValueOrDefault(key) is { HasRuns: true } cell
            ? Query(
                "SELECT avg(seconds) FROM (SELECT seconds FROM runs WHERE cell = $1 LIMIT 10)",
                row => row.GetDouble(0),
                cell.Id
            )[0]
            : null;

    /// <summary>The best planned run of a cell by the feasibility rules; null if none has a value.</summary>
    public RunRow? BestOf(CellKey key) =>
        _cells.GetValueOrDefault(key) is { } cell
            ? Query(
                    $"SELECT {RunRow.Columns} FROM runs WHERE cell = $1 AND run = (SELECT run FROM runs WHERE "
                        + "cell = $1 AND run <= $2 AND value IS NOT NULL ORDER BY violation, value * $3, run LIMIT 1)",
                    RunRow.Read,
                    cell.Id,
                    cell.Runs,
                    cell.Info.Maximize ? -1 : 1
                )
                .Find(row => row.IsIntact)
            : null;

    /// <summary>All of a cell's stored runs, in order.</summary>
    /// <exception cref="InputException">One does not match its checksum.</exception>
    public IEnumerable<RunRow> RowsOf(StoredCell cell)
    {
        List<RunRow> page = [];
        do
        {
            page = Query(
                $"SELECT {RunRow.Columns} FROM runs WHERE cell = $1 AND run > $2 ORDER BY run LIMIT {Page}",
                RunRow.Read,
                cell.Id,
                page.LastOrDefault()?.Run ?? 0
            );
            foreach (var row in page)
            {
                yield return row.IsIntact
                    ? row
                    : throw _database.Damaged($"run {row.Run} of {cell.Key} does not match its checksum");
            }
        } while (page.Count == Page);
    }

    public void Dispose()
    {
        _database.Dispose();
        _scratch?.Delete(recursive: true);
    }

    /// <summary>Null if the file cannot be read as it lies.</summary>
    private static long? ReadableVersion(Database database)
    {
        try
        {
            return StoreFormat.VersionOf(database);
        }
        catch (IOException error) when (Database.NeedsRollback(error))
        {
            return null;
        }
    }

    private static string Copy(string path, DirectoryInfo scratch)
    {
        var copy = PathIn(scratch.FullName);
        foreach (var suffix in ((string[])["-journal", ""]).Where(suffix => File.Exists(path + suffix)))
        {
            // By content, so that the copy of a write-protected store can be written.
            using var source = new FileStream(path + suffix, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var target = File.Create(copy + suffix);
            source.CopyTo(target);
        }

        return copy;
    }

    private List<RunRecord> ReadRuns(CellKey key)
    {
        // Failures first: a retry that succeeds meanwhile is then seen twice and not missed.
        var cell = _cells[key];
        var failed = FailuresOf(cell);
        var finished = RowsOf(cell)
            .Select(row => new RunRecord(new RunKey(key, row.Run), (ulong)row.Seed, ResultOf(row)));
        return
        [
            .. finished
                .TakeWhile(IsPlanned)
                .UnionBy(failed.Where(IsPlanned), record => record.Key.Run)
                .OrderBy(record => record.Key.Run),
        ];

        bool IsPlanned(RunRecord record) => record.Key.Run <= cell.Runs || cell.Info.IsImported;

        RunResult ResultOf(RunRow row) =>
            ImportedCells.Shown(row.ToResult(), cell.Info, Shown.GetValueOrDefault(key, cell.Info));
    }

    private List<RunRecord> FailuresOf(StoredCell cell) =>
        Query(
            "SELECT run, seed, message FROM failures WHERE cell = $1 ORDER BY run",
            row => new RunRecord(new RunKey(cell.Key, row.GetInt32(0)), (ulong)row.GetInt64(1), null, row.GetString(2)),
            cell.Id
        );

    private List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values)
    {
        _cancellation.ThrowIfCancellationRequested();
        lock (_reading)
        {
            return _database.Query(sql, read, values);
        }
    }
}
