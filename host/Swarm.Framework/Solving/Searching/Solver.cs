using Swarm.Framework;
using Swarm.Hosting;
using Swarm.Hosting.Catalogues;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Configuration;
using Swarm.Hosting.Recipes;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Solving.Journals;
using Swarm.Solving.Pages;

namespace Swarm.Solving.Searching;

/// <summary>
/// One search for the answer to a problem. A recipe paces itself by its budget, so a journalled search that is given
/// more cannot simply go on: it runs a further stage with the difference, which starts from the best point so far.
/// </summary>
internal sealed class Solver : IDisposable
{
    private readonly SwarmHost _host;
    private readonly SolveRequest _request;
    private readonly Journal? _journal;
    private readonly Faults _faults = new();
    private readonly List<string> _notices = [];
    private readonly long[] _totals;
    private readonly bool _budgetIsDefault;
    private readonly AlgorithmChoice _choice;
    private readonly Catalogue _catalogue;
    private readonly AlgorithmPlan _first;

    /// <summary>Makes every choice and every check, and evaluates nothing.</summary>
    /// <exception cref="InputException">The algorithm does not suit, or the journal is of another search.</exception>
    public Solver(SwarmHost host, SolveRequest request)
    {
        (_host, _request) = (host, request);
        _journal = request.Folder is null ? null : new Journal(request.Folder);
        try
        {
            var earlier = _journal?.Budgets ?? [];
            Budget = request.Budget ?? (earlier.Count > 0 ? earlier[^1] : Defaults.Budget(request.Problem));
            _totals = earlier.Count == 0 || Budget > earlier[^1] ? [.. earlier, Budget] : [.. earlier];
            _budgetIsDefault = _journal?.Header?.BudgetIsDefault ?? request.Budget is null;
            (_choice, _catalogue) = Choose();
            _first = Plan(_totals[0]);
            foreach (var (total, before) in _totals.Skip(1).Zip(_totals))
            {
                Plan(total - before);
            }

            _journal?.Begin(
                JournalHeader.Of(request.Problem, _first, request.Seed, _totals[0]) with
                {
                    AlgorithmIsDefault = request.Algorithm is null,
                    BudgetIsDefault = _budgetIsDefault,
                },
                Budget
            );
            Replayed = _journal?.Count ?? 0;
            _notices.AddRange(
                request.Warnings.Concat(_faults.Warnings).Distinct().Select(warning => warning.ToString())
            );
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Algorithm => _first.Name;

    public long Budget { get; }

    /// <summary>How many evaluations the journal held at the start.</summary>
    public long Replayed { get; }

    /// <summary>What the user should know before it starts.</summary>
    public IReadOnlyList<string> Warnings => _notices;

    /// <summary>Searches, once. Cancellation ends it with the best point so far.</summary>
    public Answer Run(CancellationToken cancellation = default)
    {
        try
        {
            var answer = Describe(SearchOrSettle(cancellation));
            _journal?.Save(answer);
            if (answer.Page is { } path)
            {
                WritePage(path, answer, cancellation);
            }

            return answer;
        }
        catch (InvalidDataException)
        {
            // That is how a problem says that its earlier values may belong to other points.
            _journal?.Distrust();
            throw;
        }
        finally
        {
            _journal?.ClearIfOnlyFailures();
        }
    }

    public void Dispose() => _journal?.Dispose();

    /// <summary>A journal goes on with the default, and the definition of it, that it began with.</summary>
    private (AlgorithmChoice, Catalogue) Choose()
    {
        var begun = _journal?.Header;
        var name = begun is { AlgorithmIsDefault: true } ? begun.Algorithm : Defaults.Algorithm;
        var choice = _request.Algorithm ?? _host.FindAlgorithm(Settings.Text("the default algorithm", name), _faults);
        _faults.ThrowIfAny();
        choice = _request.Parameters is { } parameters ? choice! with { Parameters = parameters } : choice!;
        choice = choice with { IsTrusted = _request.Algorithm is null && choice.Parameters.Entries is null or [] };
        if (_request.Algorithm is null && name != Defaults.Algorithm)
        {
            _notices.Add($"This journal was begun when the default was {name}, so it goes on with that.");
        }

        var dimension = _request.Problem.Dimension;
        if (
            begun is null
            || (choice.Bind(_host.Catalogue, dimension, _totals[0], new Faults()) is { } today && begun.IsOf(today))
        )
        {
            return (choice, _host.Catalogue);
        }

        var earlier = EarlierRecipes.Catalogues(_host.Catalogue, begun.Recipes is null ? [] : [begun.Recipes]);
        if (EarlierRecipes.Find(choice, earlier, dimension, _totals[0], begun.IsOf) is not { } then)
        {
            return (choice, _host.Catalogue);
        }

        _notices.Add(
            $"The built-in recipe of {choice.Name} has changed since this journal was begun. The search goes on "
                + "with the definition that it began with."
        );
        return then;
    }

    private AlgorithmPlan Plan(long budget)
    {
        var plan = _host.PlanAlgorithm(_choice, _request.Problem, budget, _faults, _catalogue);
        _faults.ThrowIfAny();
        return plan!;
    }

    private RunResult SearchOrSettle(CancellationToken cancellation)
    {
        try
        {
            return Search(cancellation);
        }
        catch (RetraceException)
        {
            _journal!.Settle();
            return Search(cancellation);
        }
    }

    private RunResult Search(CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var clock = new Lazy<bool>(() =>
        {
            stop.CancelAfter(_request.TimeLimit ?? Timeout.InfiniteTimeSpan);
            return true;
        });
        void StartClock() => _ = clock.Value;
        if (_journal is null)
        {
            StartClock();
        }

        var (stages, allotted) = (new Stages(_request.Problem), _journal?.Settled ?? 0);
        var total = allotted > 0 ? stages.Of(_journal!.SettledEntries, allotted) : null;
        foreach (var (stage, end) in _totals.Index().Where(stage => stage.Item > allotted).ToList())
        {
            var (before, budget) = (total, end - allotted);
            var problem = _request.Problem with { Create = composer => Decorate(composer, before, StartClock) };
            var seed = before is null ? _request.Seed : Seeds.OfRun((long)_request.Seed, "stage", 0, stage);
            var run = new RunRequest(before is null ? _first : Plan(budget), problem, budget, seed)
            {
                Target = _request.Target,
                BudgetIsDefault = _budgetIsDefault && stage == 0,
                OnBatch =
                    before is null || _request.OnBatch is null
                        ? _request.OnBatch
                        : now => _request.OnBatch(stages.Join(before, now)),
                OnGeneration = _request.OnGeneration,
            };
            var result = _host.Run(run, stop.Token);
            (total, allotted) = (before is null ? result : stages.Join(before, result), end);
            if (total.Stop is not (StopReason.Budget or StopReason.Finished))
            {
                break;
            }
        }

        return total!.Stop == StopReason.Cancelled && !cancellation.IsCancellationRequested
            ? total with
            {
                Stop = StopReason.TimeLimit,
            }
            : total;
    }

    private Problem Decorate(Composer composer, RunResult? before, Action onNewWork)
    {
        Problem[] instances = [.. Enumerable.Range(0, _request.Workers).Select(_ => _request.Problem.Create(composer))];
        var starts = before is null ? [] : new Stages(_request.Problem).StartsAfter(before);
        return _journal is not null
                ? new JournalledProblem(instances, _journal, before?.Evaluations ?? 0, starts, onNewWork)
            : instances is [var only] ? only
            : new ParallelProblem(instances);
    }

    private void WritePage(string path, Answer answer, CancellationToken cancellation)
    {
        var workers = Enumerable.Range(0, _request.Workers).Select(_ => _host.Instantiate(_request.Problem)).ToList();
        try
        {
            var problem = new ParallelProblem([.. workers.Select(worker => worker.Problem)]);
            var survey = new Survey(answer, problem, _request.SlicePoints, cancellation);
            new AnswerPage(answer, survey, _journal!.Sample.Entries, problem.Fit).Write(path);
        }
        finally
        {
            workers.ForEach(worker => worker.Scope.Dispose());
        }
    }

    private Answer Describe(RunResult result)
    {
        var (problem, scope) = _host.Instantiate(_request.Problem);
        using (scope)
        {
            return new Answer(_request.Problem, problem, result)
            {
                Algorithm = Algorithm,
                Budget = Budget,
                Seed = _request.Seed,
                Notices = _notices,
                Settled = _journal?.Settled ?? 0,
                Folder = _request.Folder,
                Page = _request.WritesPage ? Path.Combine(_request.Folder!, Journal.PageName) : null,
            };
        }
    }
}
