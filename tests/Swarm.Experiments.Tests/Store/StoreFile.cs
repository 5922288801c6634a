using Microsoft.Data.Sqlite;

namespace Swarm.Experiments.Tests.Store;

/// <summary>Looks into a folder's results.db, or tampers with it, without the code under test.</summary>
internal static class StoreFile
{
    /// <summary>Every bit of every run but its time, a line for each.</summary>
    public static List<string> Bits(string folder) =>
        Sql(
            folder,
            """
            SELECT algorithm, problem, dimension, run, runs.seed, stop, evaluations, value, violation,
                failed_evaluations,
                steps, hex(point), hex(constraints), hex(trace)
            FROM runs JOIN cells ON cell = id ORDER BY 1, 2, 3, 4
            """
        );

    public static List<string> Sql(string folder, string sql)
    {
        using var connection = Connect(folder);
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        var rows = new List<string>();
        while (reader.Read())
        {
            rows.Add(string.Join('|', Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)));
        }

        return rows;
    }

    public static byte[] Bytes(string folder) => File.ReadAllBytes(PathIn(folder));

    public static string PathIn(string folder) => Path.Combine(folder, "results.db");

    public static SqliteConnection Connect(string folder)
    {
        Directory.CreateDirectory(folder);
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = PathIn(folder), Pooling = false }.ConnectionString
        );
        connection.Open();
        return connection;
    }
}
