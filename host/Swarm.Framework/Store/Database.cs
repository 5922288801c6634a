using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace Swarm.Store;

/// <summary>
/// One connection to a store's file. It keeps statements prepared, and turns SQLite's errors into ones that a user can
/// act on.
/// </summary>
internal sealed class Database : IDisposable
{
    /// <summary>How long to wait for a reader or a commit of another process.</summary>
    private const int PatienceSeconds = 600;

    private readonly SqliteConnection _connection;
    private readonly Dictionary<string, SqliteCommand> _commands = [];

    /// <param name="path">The store's file, as messages name it.</param>
    /// <param name="mode">Whether to write.</param>
    /// <param name="copy">A copy to open in its place.</param>
    public Database(string path, SqliteOpenMode mode, string? copy = null)
    {
        Path = path;
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = System.IO.Path.GetFullPath(copy ?? path),
            Mode = mode,
            Pooling = false,
            DefaultTimeout = PatienceSeconds,
        };
        _connection = new SqliteConnection(settings.ConnectionString);
        Explained(() =>
        {
            _connection.Open();
            return sqlite3_busy_timeout(_connection.Handle, 1000);
        });
    }

    public string Path { get; }

    /// <summary>
    /// Whether an error says that a killed writer left half a commit, which a connection that only reads cannot undo.
    /// </summary>
    public static bool NeedsRollback(Exception error) =>
        error.InnerException is SqliteException { SqliteExtendedErrorCode: SQLITE_READONLY_ROLLBACK };

    /// <summary>
    /// Runs SQL whose parameters are $1, $2 and so on, and returns the number of rows that it changed.
    /// </summary>
    public int Execute(string sql, params object?[] values) => Explained(() => Prepare(sql, values).ExecuteNonQuery());

    /// <summary>Reads all rows at once, so that no lock outlasts the call.</summary>
    public List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values) =>
        Explained(() =>
        {
            using var reader = Prepare(sql, values).ExecuteReader();
            var rows = new List<T>();
            while (reader.Read())
            {
                rows.Add(read(reader));
            }

            return rows;
        });

    /// <summary>
    /// Does work wholly or not at all, and on one state of the store. Inside another transaction it is part of that.
    /// </summary>
    public void InTransaction(Action work)
    {
        if (IsInTransaction)
        {
            work();
            return;
        }

        Execute("BEGIN");
        try
        {
            work();
            Execute("COMMIT");
        }
        finally
        {
            // After some errors, such as a full disk, SQLite has rolled back by itself.
            if (IsInTransaction)
            {
                Execute("ROLLBACK");
            }
        }
    }

    /// <exception cref="InputException">The file's structure is broken.</exception>
    public void CheckIntegrity()
    {
        if (Query("PRAGMA integrity_check(1)", row => row.GetString(0)) is [not "ok" and var finding, ..])
        {
            throw Damaged(finding.Split('\n')[^1]);
        }
    }

    public InputException Refusal(string message) => new(new SourceLocation(Path), message);

    public InputException Damaged(string finding) =>
        Refusal(
            $"The store is damaged ({finding}). It is left as it is. Restore it from a backup, or move it away and "
                + "start afresh; the .recover command of sqlite3 may save its runs."
        );

    public void Dispose()
    {
        foreach (var command in _commands.Values)
        {
            command.Dispose();
        }

        _connection.Dispose();
    }

    private bool IsInTransaction => sqlite3_get_autocommit(_connection.Handle) == 0;

    private SqliteCommand Prepare(string sql, object?[] values)
    {
        if (!_commands.TryGetValue(sql, out var command))
        {
            _commands[sql] = command = _connection.CreateCommand();
            command.CommandText = sql;
            command.Parameters.AddRange(values.Select((_, i) => new SqliteParameter { ParameterName = $"${i + 1}" }));
        }

        for (var i = 0; i < values.Length; i++)
        {
            command.Parameters[i].Value = values[i] is null or double.NaN ? DBNull.Value : values[i];
        }

        return command;
    }

    private T Explained<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException error)
        {
            var cause = sqlite3_errstr(error.SqliteErrorCode).utf8_to_string();
            throw error.SqliteErrorCode switch
            {
                SQLITE_NOTADB => Refusal(
                    "This is not a store of Swarm, or its beginning is damaged. It is left as it is; restore it "
                        + "from a backup, or choose another folder."
                ),
                SQLITE_CORRUPT => Damaged(cause),

                // Our statements fit the format, so a table or a column has gone.
                SQLITE_ERROR => Damaged(error.Message),
                SQLITE_FULL => new IOException(
                    $"{Path}: The disk is full. The runs stored so far are safe; free some space and run the same "
                        + "command again.",
                    error
                ),
                SQLITE_BUSY => new IOException(
                    $"{Path}: Another program has kept the store locked for {PatienceSeconds / 60} minutes. Close "
                        + "it and run the same command again.",
                    error
                ),
                _ => new IOException(
                    $"{Path}: The store cannot be used ({cause}). Check the disk's space, quota and permissions; "
                        + "the runs stored so far are safe.",
                    error
                ),
            };
        }
    }
}
