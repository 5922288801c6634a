using System.Text.Json;
using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Store;

namespace Swarm.Experiments.Importing;

/// <summary>Adds runs that were made elsewhere to a folder's store, all or none.</summary>
internal sealed class Importer(SwarmHost host, string folder, Action<string> warn)
{
    private readonly Faults _faults = new() { Limit = 50 };

    /// <summary>Returns how many runs were new.</summary>
    /// <exception cref="InputException">A file is faulty, or clashes with the store.</exception>
    public int Import(IEnumerable<string> paths, string? suite)
    {
        var runs = paths.SelectMany(FilesIn).SelectMany(file => Read(file, suite)).ToList();
        _faults.ThrowIfAny();

        using var writer = StoreWriter.Open(folder);
        using var store = ResultStore.TryOpen(folder);
        var known = (store?.Plan.Cells ?? []).Where(cell => cell.IsListed || cell.HasRuns).ToList();
        var cells = known.ToDictionary(cell => cell.Key);
        var peers = known.OrderBy(cell => !cell.IsListed).ToLookup(cell => Folded(cell.Key));
        var (added, records) = (new List<StoredCell>(), new List<RunRecord>());
        foreach (var onProblem in runs.GroupBy(run => Folded(run.Key.Cell)))
        {
            var problem = ProblemOf([.. onProblem], peers[onProblem.Key].FirstOrDefault(), store);
            foreach (var ofCell in onProblem.GroupBy(run => run.Key.Cell.Algorithm).TakeWhile(_ => _faults.Count == 0))
            {
                var key = problem.Key with { Algorithm = ofCell.Key };
                var (cell, fresh) = CellOf(key, problem, [.. ofCell], cells.GetValueOrDefault(key), store);
                added.Add(cell);
                records.AddRange(fresh);
            }
        }

        _faults.ThrowIfAny();
        var name = new DirectoryInfo(folder).Name;
        var header = store is null ? new StoredPlan(name, null, 0, 1, "{}", Upgrade.Version, []) : null;
        var order = runs.Select(run => run.Key.Cell.Algorithm)
            .Distinct()
            .Index()
            .ToDictionary(a => a.Item, a => a.Index);
        writer.AddImported(header, added.OrderBy(cell => order[cell.Key.Algorithm]), records);
        return records.Count;
    }

    private static (string, int) Folded(CellKey key) => (key.Problem.ToUpperInvariant(), key.Dimension);

    private static IEnumerable<string> FilesIn(string path) =>
        !Directory.Exists(path) ? [path]
        : Directory.GetFiles(path).Where(CompetitionFile.IsOne).ToList() is { Count: > 0 } files
            ? files.Order(NaturalOrder.Instance)
        : throw new InputException(new SourceLocation(path), "This folder has no file like ALGORITHM_FUNCTION_D.txt.");

    private IEnumerable<ImportedRun> Read(string file, string? suite) =>
        _faults.Try(null, () =>
            CompetitionFile.IsOne(file) ? CompetitionFile.Read(file, suite) : RunTable.Read(file, warn)
        ) ?? [];

    /// <summary>What is known of some runs' problem: from the store, else from the catalogue, else from them.</summary>
    private StoredCell ProblemOf(List<ImportedRun> runs, StoredCell? peer, ResultStore? store)
    {
        var (key, place) = (runs[0].Key.Cell, runs[0].Location);
        var plan = peer is null ? FromCatalogue(key, place) : null;
        var info = peer?.Info
            ?? new CellInfo(
                key with
                {
                    Problem = plan?.Name ?? key.Problem,
                },
                runs.Max(run => run.Budget) ?? 10_000L * key.Dimension,
                TargetError: null,
                plan is null && runs.TrueForAll(run => run.Error is not null) ? 0 : plan?.BestKnown,
                plan?.Maximize == true,
                AlgorithmDefinition: "",
                plan?.Definition ?? JsonSerializer.Serialize(key.Problem)
            );
        if (peer is null && store?.Plan.Listed.Select(cell => cell.Key.Problem).Distinct().ToList() is [_, ..] labels)
        {
            warn(
                $"{place}: No stored run is on {Spelling.Quote(key.Problem)} at D = {key.Dimension}, so none is "
                    + $"compared with "
                    + $"these.{(labels.Contains(key.Problem) ? "" : Spelling.Suggest(key.Problem, labels))}"
            );
        }

        // Such a problem's best value is that of one instance, or one that stands in for the unknown.
        var needsErrors =
            plan?.OfRun is not null
            || (peer is not null && store!.RowsOf(peer).Take(2).Any(row => row.ToResult().BestKnown is not null))
            || (peer is { Info: { IsImported: true, BestKnown: 0 } } && peer.ProblemName.Length == 0);
        var fault =
            info.Objectives.Count > 1 || plan?.Objectives.Count > 1
                ? "has several objectives, and a front cannot be imported"
            : info.BestKnown is null && runs.Exists(run => run.Value is null)
                ? "has no best known value, so its runs need a 'value'"
            : needsErrors && runs.Exists(run => run.Error is null)
                ? "has no one best value to subtract, so its runs need an 'error'"
            : null;
        if (fault is not null)
        {
            _faults.Add(place, $"{Spelling.Quote(key.Problem)} {fault}.");
        }

        return new StoredCell(info, 0, peer?.ProblemName ?? plan?.Name ?? "", []);
    }

    private ProblemPlan? FromCatalogue(CellKey key, SourceLocation place)
    {
        if (!host.Catalogue.Entries.Any(entry => entry.Role == Role.Problem && entry.Name == key.Problem))
        {
            return null;
        }

        try
        {
            var faults = new Faults();
            var node = Settings.Text("problem", key.Problem).AsNode;
            var plans = host.PlanProblems(
                node.With("dimension", Settings.Text("dimension", $"{key.Dimension}")),
                faults
            );
            faults.ThrowIfAny();
            return plans[0];
        }
        catch (InputException error)
        {
            warn($"{place}: The best value of {key.Problem} is not known here. {error.Faults[0].Message}");
            return null;
        }
    }

    private (StoredCell Cell, List<RunRecord> Fresh) CellOf(
        CellKey key,
        StoredCell problem,
        List<ImportedRun> runs,
        StoredCell? old,
        ResultStore? store
    )
    {
        var place = runs[0].Location;
        var info = (old?.Info ?? problem.Info) with
        {
            Key = key,
            Budget = runs.Max(run => run.Budget) ?? Math.Max(runs.Max(run => run.Evaluations), problem.Info.Budget),
            AlgorithmDefinition = """{"imported":true}""",
            Runs = Math.Max(old?.Runs ?? 0, runs.Max(run => run.Key.Run)),
            Facts = new CellFacts { IsImported = true },
        };
        if (old is { Info.IsImported: false })
        {
            _faults.Add(place, $"{folder} has its own runs of {key}. Give these another name.");
            return (old, []);
        }

        if (info.Budget != problem.Info.Budget)
        {
            warn($"{place}: {key} had a budget of {info.Budget}, and other runs there one of {problem.Info.Budget}.");
        }

        var stored = (old is null ? [] : store!.RowsOf(old)).ToDictionary(row => row.Run, row => row.Checksum);
        var (seen, fresh) = (new Dictionary<int, SourceLocation>(), new List<RunRecord>());
        foreach (var run in runs)
        {
            var (number, result) = (run.Key.Run, run.ResultIn(info));
            if (!seen.TryAdd(number, run.Location))
            {
                _faults.Add(run.Location, $"Run {number} of {key} is also at {seen[number]}.");
            }
            else if (!stored.TryGetValue(number, out var checksum))
            {
                fresh.Add(new RunRecord(new RunKey(key, number), 0, result));
            }
            else if (checksum != RunRow.Of(number, 0, result).Checksum)
            {
                _faults.Add(run.Location, $"{folder} has another result for run {number} of {key}.");
            }
        }

        if (fresh.Exists(run => run.Result!.Feasible && info.ErrorOf(run.Result.Value) < -TraceRecorder.SolvedError))
        {
            warn(
                $"{place}: {key} beats the best known value. If its figures are errors, their column must be "
                    + "called 'error'."
            );
        }

        return ((old ?? problem) with { Info = info }, fresh);
    }
}
