namespace Swarm.Store;

/// <summary>
/// The tables of results.db. docs/experiments.md describes them for those who query a store themselves.
/// </summary>
internal static class StoreFormat
{
    /// <summary>"SWRM", in the header field by which SQLite files tell their application.</summary>
    public const int ApplicationId = 0x5357524D;

    /// <summary>
    /// Step n turns a store of format n into one of format n + 1, and a new store takes them all. Stored results must
    /// open in every later release, so never edit a step: add one, and keep a store of the old format among the tests'
    /// fixtures.
    /// </summary>
    private static readonly string[] Migrations =
    [
        """
            CREATE TABLE experiment (
                id INTEGER PRIMARY KEY CHECK (id = 1),
                name TEXT NOT NULL,
                description TEXT,
                seed INTEGER NOT NULL,
                runs INTEGER NOT NULL,
                source TEXT NOT NULL,
                swarm_version TEXT NOT NULL);
            CREATE TABLE cells (
                id INTEGER PRIMARY KEY,
                algorithm TEXT NOT NULL,
                problem TEXT NOT NULL,
                dimension INTEGER NOT NULL,
                position INTEGER, -- NULL once the experiment no longer lists it
                runs INTEGER NOT NULL,
                seed INTEGER NOT NULL,
                problem_name TEXT NOT NULL,
                budget INTEGER NOT NULL,
                target REAL,
                best_known, -- without a type here and below, since REAL would turn -0.0 into 0
                maximize INTEGER NOT NULL,
                algorithm_definition TEXT NOT NULL,
                problem_definition TEXT NOT NULL,
                UNIQUE (algorithm, problem, dimension));
            CREATE TABLE plugins (
                cell INTEGER NOT NULL REFERENCES cells,
                name TEXT NOT NULL,
                version TEXT NOT NULL,
                hash TEXT NOT NULL,
                PRIMARY KEY (cell, name, hash)) WITHOUT ROWID;
            CREATE TABLE runs (
                cell INTEGER NOT NULL REFERENCES cells,
                run INTEGER NOT NULL,
                seed INTEGER NOT NULL,
                stop TEXT NOT NULL,
                evaluations INTEGER NOT NULL,
                value, -- NULL for NaN
                violation,
                failed_evaluations INTEGER NOT NULL,
                last_failure TEXT,
                seconds REAL NOT NULL,
                checksum INTEGER NOT NULL,
                steps TEXT NOT NULL,
                point BLOB NOT NULL,
                constraints BLOB NOT NULL,
                trace BLOB NOT NULL,
                PRIMARY KEY (cell, run));
            CREATE TABLE failures (
                cell INTEGER NOT NULL REFERENCES cells,
                run INTEGER NOT NULL,
                seed INTEGER NOT NULL,
                message TEXT NOT NULL,
                PRIMARY KEY (cell, run));
            """,
        """
            ALTER TABLE cells ADD COLUMN facts TEXT;
            ALTER TABLE runs ADD COLUMN details BLOB;
            CREATE TABLE recipes (sources TEXT PRIMARY KEY);
            """,
    ];

    public static int Version => Migrations.Length;

    /// <summary>
    /// The store's format; 0 for an empty file, which is what a process killed at its very start leaves.
    /// </summary>
    /// <exception cref="InputException">The file is another program's, or a newer Swarm's.</exception>
    public static long VersionOf(Database database)
    {
        // One statement, so that all three describe the same moment even while another process creates the store.
        var (application, version, pages) = database
            .Query(
                "SELECT * FROM pragma_application_id, pragma_user_version, pragma_page_count",
                row => (row.GetInt64(0), row.GetInt64(1), row.GetInt64(2))
            )
            .Single();
        return pages == 0 ? 0
            : application != ApplicationId || version < 1
                ? throw database.Refusal(
                    "This is an SQLite file, but not a store of Swarm. It is left as it is; choose another folder."
                )
            : version > Version
                ? throw database.Refusal(
                    $"A newer Swarm wrote this store: it has format {version}, and this Swarm reads up to "
                        + $"{Version}. It is left as it is; update Swarm to open it."
                )
            : version;
    }

    /// <summary>Brings a store to the current format, wholly or not at all.</summary>
    public static void Upgrade(Database database)
    {
        if (VersionOf(database) is var version && version < Version)
        {
            var steps = string.Join('\n', Migrations.Skip((int)version));
            database.InTransaction(() =>
                database.Execute($"{steps} PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {Version};")
            );
        }
    }
}
