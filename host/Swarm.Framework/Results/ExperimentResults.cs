namespace Swarm.Results;

/// <summary>A plugin whose code made results.</summary>
internal sealed record PluginInfo(string Name, string Version, string Hash);

/// <summary>
/// What a report or an export is made from. It needs no plugin, and the experiment may be unfinished.
/// </summary>
internal sealed record ExperimentResults
{
    public required string Name { get; init; }

    public string? Description { get; init; }

    public required long Seed { get; init; }

    /// <summary>The runs planned for each cell that has no number of its own.</summary>
    public required int Runs { get; init; }

    /// <summary>The experiment file, with its overrides applied, as JSON.</summary>
    public required string Source { get; init; }

    public required string SwarmVersion { get; init; }

    public required IReadOnlyList<PluginInfo> Plugins { get; init; }

    /// <summary>The cells, algorithm by algorithm, in the file's order.</summary>
    public required IReadOnlyList<CellInfo> Cells { get; init; }

    /// <summary>
    /// Reads the ended runs of one cell, in order. Take a cell at a time: all of them together may not fit in memory.
    /// </summary>
    public required Func<CellKey, IReadOnlyList<RunRecord>> ReadRuns { get; init; }

    public int PlannedRuns(CellInfo cell) => cell.Runs ?? Runs;
}
