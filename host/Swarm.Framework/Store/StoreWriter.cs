using System.Globalization;
using Microsoft.Data.Sqlite;
using Swarm.Results;

namespace Swarm.Store;

/// <summary>
/// The one writer of a folder's results.db. It adds runs, and never changes or removes one. It keeps SQLite's default
/// rollback journal, since the write-ahead log needs shared memory, which machines that share only a disk do not have.
/// </summary>
internal sealed class StoreWriter : IDisposable
{
    /// <summary>Long enough for a process that was just killed, or one that only looks, to let go.</summary>
    private static readonly TimeSpan UsualPatience = TimeSpan.FromSeconds(0.5);

    private static readonly string[] Outputs = ["runs.csv", "summary.csv", "report.html"];

    private readonly IDisposable _lock;
    private readonly bool _isNew;
    private Dictionary<CellKey, StoredCell> _cells = [];

    private StoreWriter(string folder, IDisposable folderLock, Database database, bool isNew) =>
        (Folder, _lock, Database, _isNew) = (folder, folderLock, database, isNew);

    public string Folder { get; }

    public Database Database { get; }

    /// <summary>Describes a cell that the adopted plan lacks, when its first run is added. It stays unlisted.</summary>
    public Func<CellKey, StoredCell>? Unplanned { get; set; }

    /// <summary>Opens a folder's store, or makes one.</summary>
    /// <exception cref="InputException">
    /// The folder is in use or someone else's, or its store is damaged, foreign or too new.
    /// </exception>
    public static StoreWriter Open(string folder, TimeSpan? patience = null)
    {
        RefuseForeignFiles(folder);
        var folderLock = FolderLock.Take(folder, patience ?? UsualPatience);
        Database? database = null;
        try
        {
            database = new Database(ResultStore.PathIn(folder), SqliteOpenMode.ReadWriteCreate);
            var isNew = StoreFormat.VersionOf(database) == 0;
            database.CheckIntegrity();
            StoreFormat.Upgrade(database);
            var writer = new StoreWriter(folder, folderLock, database, isNew);
            writer.ReadCells();
            return writer;
        }
        catch
        {
            database?.Dispose();
            folderLock.Dispose();
            throw;
        }
    }

    /// <exception cref="InputException">
    /// The folder has no store, but holds files that Swarm would write over.
    /// </exception>
    public static void RefuseForeignFiles(string folder)
    {
        var foreign = Outputs.Where(name => File.Exists(Path.Combine(folder, name))).ToList();
        if (foreign.Count > 0 && new FileInfo(ResultStore.PathIn(folder)) is not { Exists: true, Length: > 0 })
        {
            throw new InputException(
                new SourceLocation(folder),
                $"This folder holds {string.Join(" and ", foreign)} but no store ({ResultStore.FileName}), so "
                    + "Swarm cannot make the same again and will not write over it. Choose another folder with --out."
            );
        }
    }

    /// <summary>Makes a plan the store's own. Cells that it does not list keep their runs.</summary>
    /// <param name="plan">The experiment as it is now.</param>
    /// <param name="acceptRebuiltPlugins">Whether other builds of its plugins may add to the stored runs.</param>
    /// <param name="underWay">Runs that are being computed elsewhere, whose cells may not change either.</param>
    /// <exception cref="InputException">A cell that has runs has changed.</exception>
    public void Adopt(StoredPlan plan, bool acceptRebuiltPlugins, RunSet? underWay = null)
    {
        ReadCells();
        var inUse = _cells.Values.ToLookup(cell => cell.HasRuns || underWay?.HasAny(cell.Key) == true);
        Changes.Refuse(Database.Path, inUse[true], plan, acceptRebuiltPlugins);
        var listed = plan.Listed.ToDictionary(cell => cell.Key);
        Database.InTransaction(() =>
        {
            foreach (
                var cell in inUse[false]
                    .Where(cell =>
                        listed.TryGetValue(cell.Key, out var now)
                        && new Changes(acceptRebuiltPlugins: false).Compare(cell, now)
                    )
            )
            {
                Forget(cell);
            }

            foreach (
                var (key, old) in Changes
                    .Relabelled(_cells.Values, plan, acceptRebuiltPlugins)
                    .Where(pair => underWay?.HasAny(pair.Value.Key) != true)
            )
            {
                Relabel(old, key);
            }

            PlanTables.WriteHeader(Database, plan);
            foreach (var (position, cell) in plan.Listed.Index())
            {
                PlanTables.WriteCell(Database, cell, position);
            }

            ImportedCells.List(Database);
        });
        ReadCells();
    }

    /// <summary>Commits ended runs of the adopted plan, all or none.</summary>
    public void Add(IEnumerable<RunRecord> records) =>
        Database.InTransaction(() =>
        {
            foreach (var record in records)
            {
                if (!_cells.ContainsKey(record.Key.Cell) && Unplanned?.Invoke(record.Key.Cell) is { } cell)
                {
                    _cells[cell.Key] = cell with { Id = PlanTables.WriteCell(Database, cell, position: null) };
                }

                if (record.Result is { } result)
                {
                    Insert(_cells[record.Key.Cell].Id, RunRow.Of(record.Key.Run, record.Seed, result));
                }
                else
                {
                    InsertFailure(record);
                }
            }
        });

    /// <summary>Keeps reasons to doubt a cell's best run for the report, until a plan is adopted again.</summary>
    public void AddDoubts(CellKey cell, IReadOnlyList<string> doubts) =>
        Database.InTransaction(() => PlanTables.WriteDoubts(Database, _cells[cell], doubts));

    /// <summary>Commits runs that were made elsewhere with their cells, all or none.</summary>
    /// <param name="header">For a store that has no experiment yet.</param>
    /// <param name="cells">New cells, or imported ones that have grown.</param>
    /// <param name="records">The runs that it lacks.</param>
    public void AddImported(StoredPlan? header, IEnumerable<StoredCell> cells, IEnumerable<RunRecord> records) =>
        Database.InTransaction(() =>
        {
            if (header is not null)
            {
                PlanTables.WriteHeader(Database, header);
            }

            foreach (var cell in cells)
            {
                _cells[cell.Key] = cell with { Id = PlanTables.WriteCell(Database, cell, position: null) };
                Forget(_cells[cell.Key]);
            }

            Add(records);
            ImportedCells.List(Database);
        });

    /// <summary>
    /// Copies the runs of another folder's store, if it has one, into this one, all or none, and returns how many were
    /// new.
    /// </summary>
    /// <exception cref="InputException">
    /// The stores define a cell differently, or hold different results for one run.
    /// </exception>
    public long Import(string folder, bool acceptRebuiltPlugins, CancellationToken cancellation)
    {
        using var source = ResultStore.TryOpen(folder, cancellation);
        if (source is null)
        {
            return 0;
        }

        source.CheckIntegrity();
        var (changes, added) = (new Changes(acceptRebuiltPlugins), 0L);
        var withRuns = source.Plan.Cells.Where(cell => cell.HasRuns).ToList();
        withRuns
            .Where(cell => _cells.ContainsKey(cell.Key))
            .ToList()
            .ForEach(cell => changes.Compare(_cells[cell.Key], cell));
        changes.ThrowIfAny(
            source.Path,
            $"Its runs do not match the experiment in {Folder}",
            "Nothing was merged. Leave this store out, or move it away."
        );
        Database.InTransaction(() =>
        {
            foreach (var cell in withRuns)
            {
                var own =
                    _cells.GetValueOrDefault(cell.Key)
                    ?? cell with
                    {
                        Id = PlanTables.WriteCell(Database, cell, position: null),
                    };
                PlanTables.AddPlugins(Database, own.Id, cell.Plugins);
                _cells[cell.Key] = own with { Plugins = [.. own.Plugins.Union(cell.Plugins)] };
                added += source.RowsOf(cell).Count(row => Insert(own.Id, row, source.Path));
                if (cell.Info.Facts?.Doubts is [_, ..] doubts)
                {
                    PlanTables.WriteDoubts(Database, own, doubts);
                }
            }

            // A failure of a cell that has since been mended says nothing of the cell as it is.
            var alike = source
                .Plan.Cells.Where(cell =>
                    _cells.TryGetValue(cell.Key, out var own) && !new Changes(acceptRebuiltPlugins).Compare(own, cell)
                )
                .Select(cell => cell.Key)
                .ToHashSet();
            foreach (var failure in source.Failed().Where(failure => alike.Contains(failure.Key.Cell)))
            {
                InsertFailure(failure);
            }

            ImportedCells.List(Database);
        });
        return added;
    }

    public void Dispose()
    {
        using (_lock)
        {
            // A command that was refused leaves no empty store.
            var unused = _isNew && Database.Query("SELECT 1 FROM cells LIMIT 1", _ => true).Count == 0;
            Database.Dispose();
            if (unused)
            {
                File.Delete(Database.Path);
            }
        }
    }

    private void ReadCells() => _cells = PlanTables.ReadCells(Database).ToDictionary(cell => cell.Key);

    /// <summary>Clears what is left of a cell that changed before it had any result.</summary>
    private void Forget(StoredCell cell)
    {
        Database.Execute("DELETE FROM plugins WHERE cell = $1", cell.Id);
        Database.Execute("DELETE FROM failures WHERE cell = $1", cell.Id);
    }

    private void Relabel(StoredCell cell, CellKey key)
    {
        if (_cells.TryGetValue(key, out var empty))
        {
            Forget(empty);
            Database.Execute("DELETE FROM cells WHERE id = $1", empty.Id);
        }

        Database.Execute(
            "UPDATE cells SET algorithm = $1, problem = $2 WHERE id = $3",
            key.Algorithm,
            key.Problem,
            cell.Id
        );
    }

    /// <summary>Returns false if the store has the same run already.</summary>
    private bool Insert(long cell, RunRow row, string? origin = null)
    {
        const string Sql =
            $"INSERT INTO runs (cell, {RunRow.Columns}) VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, "
            + "$13, $14, $15, $16) ON CONFLICT DO NOTHING";
        if (Database.Execute(Sql, [cell, .. row.Values]) == 1)
        {
            Database.Execute("DELETE FROM failures WHERE cell = $1 AND run = $2", cell, row.Run);
            return true;
        }

        var stored = Database.Query(
            $"SELECT {RunRow.Columns} FROM runs WHERE cell = $1 AND run = $2",
            RunRow.Read,
            cell,
            row.Run
        )[0];
        return stored.Checksum == row.Checksum
            ? false
            : throw new InputException(
                new SourceLocation(origin ?? Database.Path),
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"Its result of run {row.Run} of {_cells.Values.First(known => known.Id == cell).Key} "
                        + $"conflicts with another store's (values {row.Value} and {stored.Value}). "
                )
                    + "The same seed gave different searches, so the problem is not repeatable or the machines "
                    + "compute differently. Nothing was merged; leave one of the stores out."
            );
    }

    private void InsertFailure(RunRecord record) =>
        Database.Execute(
            "REPLACE INTO failures SELECT $1, $2, $3, $4 WHERE NOT EXISTS (SELECT 1 FROM runs WHERE cell = $1 AND "
                + "run = $2)",
            _cells[record.Key.Cell].Id,
            record.Key.Run,
            (long)record.Seed,
            record.Failure
        );
}
