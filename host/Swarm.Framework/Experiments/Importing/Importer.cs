using System.Text.Json;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Hosting;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Store;
using static System.FormattableString;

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
        var peers = known
            .OrderBy(cell => !cell.IsListed)
            .ThenBy(cell => cell.Info.Facts?.LeastBudget is not null)
            .ToLookup(cell => Folded(cell.Key));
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
        var plan = peer is null or { Info.IsImported: true } ? FromCatalogue(key, place) : null;
        var info = Directed(peer?.Info ?? Described(runs, plan), runs);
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
            || info.Facts is { HoldsErrors: true };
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

        foreach (var run in runs.Where(run => !needsErrors && run.Contradicts(info)))
        {
            _faults.Add(
                run.Location,
                Invariant(
                    $"The value {run.Value} has the error {info.ErrorOf(run.Value!.Value):G10}, not {run.Error}, "
                ) + Invariant($"since the best known value is {info.BestKnown}. Remove the column that is wrong.")
            );
        }

        return new StoredCell(info, 0, peer?.ProblemName ?? plan?.Name ?? "", []);
    }

    /// <summary>A problem that the store does not have yet.</summary>
    private static CellInfo Described(List<ImportedRun> runs, ProblemPlan? plan)
    {
        var (key, budget) = (runs[0].Key.Cell, runs.Max(run => run.Budget));
        var holdsErrors = plan is null && runs.TrueForAll(run => run.Error is not null);
        return new CellInfo(
            key with
            {
                Problem = plan?.Name ?? key.Problem,
            },
            budget ?? 10_000L * key.Dimension,
            TargetError: null,
            holdsErrors ? 0 : plan?.BestKnown,
            plan?.Maximize == true,
            AlgorithmDefinition: "",
            plan?.Definition ?? JsonSerializer.Serialize(key.Problem)
        )
        {
            Facts = new CellFacts
            {
                HoldsErrors = holdsErrors,
                IsDirectionAssumed = plan is null && !holdsErrors,
                LeastBudget = budget is null ? 0 : null,
            },
        };
    }

    /// <summary>With the direction that the runs state. That of an error is never in doubt.</summary>
    private CellInfo Directed(CellInfo problem, List<ImportedRun> runs)
    {
        var stating = runs.FindAll(run => run.Maximize is not null && problem.Facts is not { HoldsErrors: true });
        var name = Spelling.Quote(problem.Key.Problem);
        if (problem.Facts is { IsDirectionAssumed: true } facts)
        {
            if (stating.Count == 0)
            {
                warn(
                    $"{runs[0].Location}: {name} is not known here, so lower values are taken as better. If higher "
                        + "ones are, add a column 'maximize' that says true, and import the file again."
                );
                return problem;
            }

            problem = problem with
            {
                Maximize = stating[0].Maximize == true,
                Facts = facts with { IsDirectionAssumed = false },
            };
        }

        if (stating.Find(run => run.Maximize != problem.Maximize) is { } other)
        {
            var direction = problem.Maximize ? "maximised" : "minimised";
            _faults.Add(other.Location, $"{name} is {direction}, but this run's 'maximize' says otherwise.");
        }

        return problem;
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
        var holdsErrors = (old ?? problem).Info.Facts is { HoldsErrors: true };
        var budget = runs.Max(run => run.Budget) ?? (old?.Info.Facts is { LeastBudget: null } ? old.Info.Budget : null);
        var spent = Math.Max(runs.Max(run => run.Evaluations), old?.Info.Facts?.LeastBudget ?? 0);
        var info = (old?.Info ?? problem.Info) with
        {
            Key = key,
            Budget = budget ?? Math.Max(spent, problem.Info.Budget),
            Maximize = !holdsErrors && problem.Info.Maximize,
            AlgorithmDefinition = """{"imported":true}""",
            Runs = Math.Max(old?.Runs ?? 0, runs.Max(run => run.Key.Run)),
            Facts = new CellFacts
            {
                IsImported = true,
                HoldsErrors = holdsErrors,
                IsDirectionAssumed = problem.Info.Facts is { IsDirectionAssumed: true },
                LeastBudget = budget is null ? spent : null,
            },
        };
        if (old is { Info.IsImported: false })
        {
            _faults.Add(place, $"{folder} has its own runs of {key}. Give these another name.");
            return (old, []);
        }

        if (info.Budget != problem.Info.Budget && problem.Info.Facts?.LeastBudget is null)
        {
            warn($"{place}: {key} had a budget of {info.Budget}, and other runs there one of {problem.Info.Budget}.");
        }

        var stored = (old is null ? [] : store!.RowsOf(old)).ToDictionary(row => row.Run, row => row.Checksum);
        var (seen, fresh) = (new Dictionary<int, SourceLocation>(), new List<RunRecord>());
        foreach (var run in runs)
        {
            // A cell that began with errors goes on with them, though its problem may be known by now.
            var given = holdsErrors
                ? run with
                {
                    Value = null,
                    Error = run.Error ?? problem.Info.ErrorOf(run.Value!.Value),
                }
                : run;
            var (number, result) = (run.Key.Run, given.ResultIn(info));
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

        var known = new KnownBest(info.BestKnown, info.Maximize);
        if (fresh.Exists(run => run.Result!.Feasible && known.IsBeatenBy(run.Result.Value)))
        {
            warn(
                $"{place}: {key} beats the best known value. If its figures are errors, their column must be "
                    + "called 'error'."
            );
        }

        return ((old ?? problem) with { Info = info }, fresh);
    }
}
