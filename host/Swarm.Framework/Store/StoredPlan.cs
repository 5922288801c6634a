using Swarm.Results;

namespace Swarm.Store;

/// <summary>All that decides a cell's results.</summary>
/// <param name="Info">What reports need of it.</param>
/// <param name="Seed">The experiment's seed.</param>
/// <param name="ProblemName">The name from which the runs' seeds derive, which the label may hide.</param>
/// <param name="Plugins">The plugins that it uses, with every build that the user has accepted.</param>
internal sealed record StoredCell(CellInfo Info, long Seed, string ProblemName, IReadOnlyList<PluginInfo> Plugins)
{
    public CellKey Key => Info.Key;

    public int Runs => Info.Runs ?? 0;

    /// <summary>Its row in the store that it was read from.</summary>
    public long Id { get; init; }

    /// <summary>False once the experiment no longer lists it. Its runs stay, and return when it does.</summary>
    public bool IsListed { get; init; } = true;

    public bool HasRuns { get; init; }

    /// <summary>If it is imported, the numbers of its runs. They may have gaps, which nothing could fill.</summary>
    public IReadOnlyList<int>? ImportedRuns { get; init; }
}

/// <summary>What a store knows of its experiment, runs aside.</summary>
internal sealed record StoredPlan(
    string Name,
    string? Description,
    long Seed,
    int Runs,
    string Source,
    string SwarmVersion,
    IReadOnlyList<StoredCell> Cells
)
{
    public IEnumerable<StoredCell> Listed => Cells.Where(cell => cell.IsListed);

    public long RunCount => Listed.Sum(cell => (long)(cell.ImportedRuns?.Count ?? cell.Runs));

    /// <summary>The keys of the runs that it plans, cell by cell.</summary>
    public IEnumerable<RunKey> Keys() =>
        Listed.SelectMany(cell =>
            (cell.ImportedRuns ?? Enumerable.Range(1, cell.Runs)).Select(run => new RunKey(cell.Key, run))
        );

    /// <summary>
    /// For each algorithm, the built-in recipes that it was made from, as JSON, for resuming after an upgrade.
    /// </summary>
    public IReadOnlyList<string> RecipeSources { get; init; } = [];
}
