using System.Text.Json;
using Microsoft.Data.Sqlite;
using Swarm.Results;
using Swarm.Text;

namespace Swarm.Store;

/// <summary>Reads and writes the tables <c>experiment</c>, <c>cells</c> and <c>plugins</c>.</summary>
internal static class PlanTables
{
    private const string CellColumns =
        "algorithm, problem, dimension, budget, target, best_known, maximize, algorithm_definition, "
        + "problem_definition, runs, seed, problem_name, position, facts";

    /// <summary>Null if no experiment has been written yet.</summary>
    public static StoredPlan? Read(Database database)
    {
        StoredPlan? plan = null;
        database.InTransaction(() =>
            plan = database
                .Query(
                    "SELECT name, description, seed, runs, source, swarm_version FROM experiment",
                    row => new StoredPlan(
                        row.GetString(0),
                        row.IsDBNull(1) ? null : row.GetString(1),
                        row.GetInt64(2),
                        row.GetInt32(3),
                        row.GetString(4),
                        row.GetString(5),
                        ReadCells(database).ConvertAll(cell => WithImportedRuns(database, cell))
                    )
                    {
                        RecipeSources = database.Query("SELECT sources FROM recipes", sources => sources.GetString(0)),
                    }
                )
                .SingleOrDefault()
        );
        return plan;
    }

    /// <summary>The listed cells in their order, after those that are no longer listed.</summary>
    public static List<StoredCell> ReadCells(Database database)
    {
        var plugins = database
            .Query(
                "SELECT cell, name, version, hash FROM plugins",
                row =>
                    (
                        Cell: row.GetInt64(0),
                        Plugin: new PluginInfo(row.GetString(1), row.GetString(2), row.GetString(3))
                    )
            )
            .ToLookup(row => row.Cell, row => row.Plugin);
        return database.Query(
            $"SELECT {CellColumns}, id, EXISTS (SELECT 1 FROM runs WHERE cell = cells.id) FROM cells ORDER BY position",
            row => new StoredCell(ReadInfo(row), row.GetInt64(10), row.GetString(11), [.. plugins[row.GetInt64(14)]])
            {
                IsListed = !row.IsDBNull(12),
                Id = row.GetInt64(14),
                HasRuns = row.GetBoolean(15),
            }
        );
    }

    /// <summary>Writes the experiment's own row, and takes all cells off its list.</summary>
    public static void WriteHeader(Database database, StoredPlan plan)
    {
        database.Execute(
            "REPLACE INTO experiment VALUES (1, $1, $2, $3, $4, $5, $6)",
            plan.Name,
            plan.Description,
            plan.Seed,
            plan.Runs,
            plan.Source,
            plan.SwarmVersion
        );
        database.Execute("UPDATE cells SET position = NULL");
        foreach (var sources in plan.RecipeSources)
        {
            database.Execute("INSERT OR IGNORE INTO recipes VALUES ($1)", sources);
        }
    }

    /// <summary>Writes a cell over any of the same key, and returns its row.</summary>
    public static long WriteCell(Database database, StoredCell cell, int? position)
    {
        const string Values = "($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)";
        var (key, info) = (cell.Key, cell.Info);
        var id = database.Query(
            $"INSERT INTO cells ({CellColumns}) VALUES {Values} ON CONFLICT DO UPDATE SET ({CellColumns}) = "
                + $"{Values} RETURNING id",
            row => row.GetInt64(0),
            key.Algorithm,
            key.Problem,
            key.Dimension,
            info.Budget,
            info.TargetError,
            info.BestKnown,
            info.Maximize,
            info.AlgorithmDefinition,
            info.ProblemDefinition,
            cell.Runs,
            cell.Seed,
            cell.ProblemName,
            position,
            info.Facts is null ? null : JsonSerializer.Serialize(info.Facts, Json.Stored)
        )[0];
        AddPlugins(database, id, cell.Plugins);
        return id;
    }

    public static void WriteDoubts(Database database, StoredCell cell, IReadOnlyList<string> doubts) =>
        database.Execute(
            "UPDATE cells SET facts = $1 WHERE id = $2",
            JsonSerializer.Serialize((cell.Info.Facts ?? new()) with { Doubts = doubts }, Json.Stored),
            cell.Id
        );

    public static void AddPlugins(Database database, long cell, IEnumerable<PluginInfo> plugins)
    {
        foreach (var plugin in plugins)
        {
            database.Execute(
                "INSERT OR IGNORE INTO plugins VALUES ($1, $2, $3, $4)",
                cell,
                plugin.Name,
                plugin.Version,
                plugin.Hash
            );
        }
    }

    private static StoredCell WithImportedRuns(Database database, StoredCell cell)
    {
        const string Sql = "SELECT run FROM runs WHERE cell = $1 ORDER BY run";
        return cell.Info.IsImported
            ? cell with
            {
                ImportedRuns = database.Query(Sql, row => row.GetInt32(0), cell.Id),
            }
            : cell;
    }

    private static CellInfo ReadInfo(SqliteDataReader row) =>
        new(
            new CellKey(row.GetString(0), row.GetString(1), row.GetInt32(2)),
            row.GetInt64(3),
            row.IsDBNull(4) ? null : row.GetDouble(4),
            row.IsDBNull(5) ? null : row.GetDouble(5),
            row.GetBoolean(6),
            row.GetString(7),
            row.GetString(8),
            row.GetInt32(9)
        )
        {
            Facts = row.IsDBNull(13) ? null : JsonSerializer.Deserialize<CellFacts>(row.GetString(13), Json.Stored),
        };
}
