using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Store;
using Swarm.Text;

namespace Swarm.Experiments.Planning;

/// <summary>One algorithm on one problem at one dimension, ready to run.</summary>
internal sealed record PlannedCell(
    CellKey Key,
    AlgorithmPlan Algorithm,
    ProblemPlan Problem,
    long Budget,
    double? TargetError,
    int Runs
)
{
    /// <summary>
    /// The rough time of one run in nanoseconds, the same on every machine. The algorithm's share is that of a plain
    /// swarm.
    /// </summary>
    public double Cost => Budget * (Problem.Cost + 20 + (2.0 * Problem.Dimension));

    public CellFacts? Facts { get; init; }

    public IReadOnlyList<Blueprint> Observers { get; init; } = [];

    public CellInfo Info =>
        new(
            Key,
            Budget,
            TargetError,
            Problem.BestKnown,
            Problem.Maximize,
            Algorithm.Definition,
            Problem.Definition,
            Runs
        )
        {
            Facts = Facts,
        };
}

/// <summary>One run of a cell, counted from 1.</summary>
internal sealed record PlannedRun(PlannedCell Cell, int Run, ulong Seed)
{
    public RunKey Key => new(Cell.Key, Run);

    public ProblemPlan Problem => field ??= Cell.Problem.OfRun?.Invoke(Run) ?? Cell.Problem;

    public RunRequest Request =>
        new(Cell.Algorithm, Problem, Cell.Budget, Seed)
        {
            Target = Problem.BestKnown + (Problem.Maximize ? -Cell.TargetError : Cell.TargetError),
            TimeLimit = Cell.Facts?.TimeLimit is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Observers = Cell.Observers,
        };
}

/// <summary>A checked experiment.</summary>
/// <param name="File">Its file as read.</param>
/// <param name="Source">The same as settings, with the overrides applied.</param>
/// <param name="Name">Its name.</param>
/// <param name="Cells">Every algorithm on every problem, in the file's order.</param>
internal sealed record ExperimentPlan(
    ExperimentFile File,
    Setting Source,
    string Name,
    IReadOnlyList<PlannedCell> Cells
)
{
    public long RunCount => Cells.Sum(cell => (long)cell.Runs);

    /// <summary>
    /// The first run of every cell, then the second, so that an unfinished experiment is a smaller one and not a
    /// lopsided one.
    /// </summary>
    public IEnumerable<PlannedRun> Runs(Func<RunKey, bool>? wanted = null)
    {
        var open = Cells.ToList();
        for (var run = 1; open.Count > 0; open.RemoveAll(cell => cell.Runs < run))
        {
            foreach (var cell in open.Where(cell => wanted?.Invoke(new RunKey(cell.Key, run)) != false))
            {
                yield return new PlannedRun(
                    cell,
                    run,
                    Seeds.OfRun(File.Seed, cell.Problem.Name, cell.Problem.Dimension, run)
                );
            }

            run++;
        }
    }

    /// <summary>The keys of all its runs, cell by cell.</summary>
    public IEnumerable<RunKey> Keys() =>
        Cells.SelectMany(cell => Enumerable.Range(1, cell.Runs).Select(run => new RunKey(cell.Key, run)));

    /// <summary>What is doubtful in the experiment, its recipes or its problems.</summary>
    public IReadOnlyList<InputFault> Warnings { get; init; } = [];

    /// <summary>What a store keeps of it.</summary>
    public StoredPlan ToStored()
    {
        StoredCell Stored(PlannedCell cell) =>
            new(
                cell.Info,
                File.Seed,
                cell.Problem.Name,
                [
                    .. cell
                        .Algorithm.Plugins.Union(cell.Problem.Plugins)
                        .Select(plugin => new PluginInfo(plugin.Name, plugin.Version, plugin.Hash)),
                ]
            );

        var source = Source.ToJson()!.ToJsonString(Json.Compact);
        return new StoredPlan(
            Name,
            File.Description,
            File.Seed,
            File.Runs,
            source,
            Upgrade.Version,
            [.. Cells.Select(Stored)]
        )
        {
            RecipeSources =
            [
                .. Cells
                    .DistinctBy(cell => cell.Key.Algorithm)
                    .Select(cell => EarlierRecipes.SourcesOf(cell.Algorithm))
                    .Distinct(),
            ],
        };
    }
}
