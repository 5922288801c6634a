using System.Text.Json.Nodes;
using Swarm.Experiments.Planning;
using Swarm.Experiments.Running;
using Swarm.Hosting.Configuration;
using Swarm.Results;
using Swarm.Store;
using Swarm.Text;

namespace Swarm.Tuning.Racing;

/// <summary>
/// The runs of a tuning's races, in an experiment's store. A configuration's cell enters with its first run.
/// </summary>
internal sealed class RaceStore : IDisposable
{
    public const string FolderName = "race";

    /// <summary>The keys of a tuning file that steer the race, but that no cell records.</summary>
    private static readonly string[] Steering = ["parameters", "problems", "runs", "block"];

    private readonly TuningPlan _plan;
    private readonly bool _acceptRebuiltPlugins;
    private readonly StoreWriter _writer;
    private readonly Dictionary<CellKey, StoredCell> _storedCells = [];
    private readonly Dictionary<CellKey, PlannedCell> _newCells = [];
    private readonly Dictionary<RunKey, RunRecord> _records = [];

    /// <exception cref="InputException">The folder is in use, or holds another tuning.</exception>
    public RaceStore(TuningPlan plan, string folder, bool acceptRebuiltPlugins)
    {
        (_plan, _acceptRebuiltPlugins, _writer) = (
            plan,
            acceptRebuiltPlugins,
            StoreWriter.Open(Path.Combine(folder, FolderName))
        );
        try
        {
            var hasRuns = Check(plan, folder, acceptRebuiltPlugins) > 0;
            _writer.Adopt(Header(plan), acceptRebuiltPlugins);
            _writer.Unplanned = key => Stored(_newCells[key]);
            if (hasRuns)
            {
                Load();
            }
        }
        catch
        {
            _writer.Dispose();
            throw;
        }
    }

    /// <summary>Returns how many runs a folder holds of this tuning. It writes nothing.</summary>
    /// <exception cref="InputException">They are another tuning's.</exception>
    public static int Check(TuningPlan plan, string folder, bool acceptRebuiltPlugins)
    {
        using var store = ResultStore.TryOpen(Path.Combine(folder, FolderName));
        if (store is null || !store.Plan.Cells.Any(cell => cell.HasRuns))
        {
            return 0;
        }

        var (now, before) = (Header(plan), JsonNode.Parse(store.Plan.Source)!);
        var changed = Steering
            .Where(key => before[key]?.ToJsonString() != JsonNode.Parse(now.Source)![key]?.ToJsonString())
            .ToList();
        if (changed.Count > 0)
        {
            throw new InputException(
                new SourceLocation(folder),
                $"This folder holds a tuning with other {Words.List(changed.Select(key => $"'{key}'"))}, which would "
                    + $"race differently. Nothing was run. Undo the change, or use another folder with --out."
            );
        }

        Changes.Refuse(store.Path, store.Plan.Cells.Where(cell => cell.HasRuns), now, acceptRebuiltPlugins);
        return store.Finished().Count() + store.Failed().Count();
    }

    /// <exception cref="InputException">The stored run was made by another recipe or plugin.</exception>
    public bool Has(PlannedRun run)
    {
        if (_storedCells.Remove(run.Cell.Key, out var before))
        {
            Changes.Refuse(
                _writer.Database.Path,
                [before],
                (_plan.Training with { Cells = [run.Cell] }).ToStored(),
                _acceptRebuiltPlugins
            );
        }

        return _records.ContainsKey(run.Key);
    }

    /// <summary>Hands over a run that it has, once.</summary>
    public RunRecord Take(PlannedRun run) =>
        _records.Remove(run.Key, out var record)
            ? record
            : throw new InvalidOperationException($"{run.Key} has not run.");

    /// <summary>However it ends, the runs that had ended are kept.</summary>
    public void Compute(Runner runner, IReadOnlyList<PlannedRun> runs, Action onEnded, CancellationToken cancellation)
    {
        foreach (var run in runs)
        {
            _newCells[run.Cell.Key] = run.Cell;
        }

        ExperimentSession.Compute(_writer, runner, runs, Keep, cancellation);
        _newCells.Clear();

        void Keep(RunRecord record)
        {
            _records[record.Key] = record;
            onEnded();
        }
    }

    public void Dispose() => _writer.Dispose();

    private static StoredPlan Header(TuningPlan plan)
    {
        var steering = new JsonObject(Steering.Select(key => KeyValuePair.Create(key, plan.Source[key]?.ToJson())));
        return plan.Training.ToStored() with { Source = steering.ToJsonString(Json.Compact) };
    }

    private StoredCell Stored(PlannedCell cell) => (_plan.Training with { Cells = [cell] }).ToStored().Cells[0];

    // A run that threw is not tried again, since another outcome would change all the races after it.
    private void Load()
    {
        using var store = ResultStore.Open(_writer.Folder);
        foreach (var cell in store.Plan.Cells.Where(cell => cell.HasRuns))
        {
            _storedCells[cell.Key] = cell;
            foreach (var row in store.RowsOf(cell))
            {
                var key = new RunKey(cell.Key, row.Run);
                _records[key] = new RunRecord(
                    key,
                    (ulong)row.Seed,
                    row.ToResult() with
                    {
                        Trace = [],
                        Point = [],
                        Observations = [],
                    }
                );
            }
        }

        foreach (var failure in store.Failed())
        {
            _records.TryAdd(failure.Key, failure);
        }
    }
}
