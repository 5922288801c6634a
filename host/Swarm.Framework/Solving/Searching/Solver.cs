using Microsoft.Extensions.DependencyInjection;
using Swarm.Framework;
using Swarm.Hosting;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Runs;
using Swarm.Results;
using Swarm.Solving.Journals;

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
    private readonly List<(AlgorithmPlan Algorithm, long Budget)> _stages;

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
            long[] totals =
            [
                .. earlier
                    .Append(Budget)
                    .Distinct()
                    .Where((total, k) => k < earlier.Count || earlier.All(before => before < total)),
            ];

            var faults = new Faults();
            var choice =
                request.Algorithm
                ?? host.FindAlgorithm(
                    new Setting(new SourceLocation("the default algorithm"))
                    {
                        Text = Defaults.Algorithm(request.Problem),
                    },
                    faults
                );
            faults.ThrowIfAny();
            _stages =
            [
                .. totals
                    .Select((total, k) => total - (k == 0 ? 0 : totals[k - 1]))
                    .Select(budget => (host.PlanAlgorithm(choice!, request.Problem, budget, faults)!, budget)),
            ];
            faults.ThrowIfAny();

            _journal?.Begin(JournalHeader.Of(request.Problem, _stages[0].Algorithm, request.Seed, totals[0]), Budget);
            Replayed = _journal?.Count ?? 0;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Algorithm => _stages[0].Algorithm.Name;

    public long Budget { get; }

    /// <summary>How many evaluations the journal held at the start.</summary>
    public long Replayed { get; }

    /// <summary>Searches, once. Cancellation ends it with the best point so far.</summary>
    public Answer Run(CancellationToken cancellation = default)
    {
        try
        {
            var answer = Describe(Search(cancellation));
            _journal?.Save(answer);
            return answer;
        }
        finally
        {
            _journal?.ClearIfOnlyFailures();
        }
    }

    public void Dispose() => _journal?.Dispose();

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

        RunResult? total = null;
        foreach (
            var (stage, (algorithm, budget)) in _stages
                .Index()
                .TakeWhile(_ => total?.Stop is null or StopReason.Budget or StopReason.Finished)
        )
        {
            var before = total;
            var problem = _request.Problem with { Create = composer => Decorate(composer, before, StartClock) };
            var seed = stage == 0 ? _request.Seed : Seeds.OfRun((long)_request.Seed, "stage", 0, stage);
            var onBatch =
                before is null || _request.OnBatch is null
                    ? _request.OnBatch
                    : now => _request.OnBatch(Join(before, now));
            var result = _host.Run(
                new RunRequest(algorithm, problem, budget, seed) { Target = _request.Target, OnBatch = onBatch },
                stop.Token
            );
            total = before is null ? result : Join(before, result);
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
        var start = before is { Point.Count: > 0 }
            ? new JournalEntry([.. before.Point], before.Value, [.. before.Constraints])
            : null;
        return _journal is not null
                ? new JournalledProblem(instances, _journal, before?.Evaluations ?? 0, start, onNewWork)
            : instances is [var only] ? only
            : new ParallelProblem(instances);
    }

    private bool Beats(double value, double violation, RunResult before) =>
        violation < before.Violation
        || (violation == before.Violation && (_request.Problem.Maximize ? value > before.Value : value < before.Value));

    private TracePoint Join(RunResult before, TracePoint now) =>
        (Beats(now.Value, now.Violation, before) ? now : new TracePoint(0, before.Value, before.Violation)) with
        {
            Evaluations = before.Evaluations + now.Evaluations,
        };

    private RunResult Join(RunResult before, RunResult next) =>
        (Beats(next.Value, next.Violation, before) ? next : before) with
        {
            Stop = next.Stop,
            Evaluations = before.Evaluations + next.Evaluations,
            FailedEvaluations = before.FailedEvaluations + next.FailedEvaluations,
            LastFailure = next.LastFailure ?? before.LastFailure,
            Seconds = before.Seconds + next.Seconds,
        };

    private Answer Describe(RunResult result)
    {
        using var scope = _host.Services.CreateScope();
        var problem = _request.Problem.Create(scope.ServiceProvider.GetRequiredService<Composer>());
        return new Answer(_request.Problem, problem, result)
        {
            Algorithm = Algorithm,
            Budget = Budget,
            Seed = _request.Seed,
        };
    }
}
