using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Swarm.Framework;
using Swarm.Hosting.Composition;
using Swarm.Hosting.Plugins;
using Swarm.Results;

namespace Swarm.Hosting.Runs;

/// <summary>One run, composed in a DI scope of its own.</summary>
internal sealed class Search : IDisposable
{
    private readonly IServiceScope _scope;
    private readonly CancellationTokenSource _stop;
    private readonly CancellationToken _cancellation;
    private readonly RunRequest _request;
    private readonly Gate _gate;
    private readonly Watcher? _watcher;
    private bool _isInCallback;

    /// <exception cref="InputException">A component refuses its options or the problem.</exception>
    public Search(
        IServiceProvider services,
        RunRequest request,
        bool isTrial = false,
        CancellationToken cancellation = default
    )
    {
        (_cancellation, _request) = (cancellation, request);
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _scope = services.CreateScope();
        try
        {
            Composer = _scope.ServiceProvider.GetRequiredService<Composer>();
            Composer.Rehearsal = isTrial ? new() : null;
            Problem = request.Problem.Create(Composer);
            _gate = new Gate(request, Problem, Composer.Credit, _stop.Token);
            Composer.Run = _gate.Run;
            Algorithm = (Algorithm)request.Algorithm.Blueprint.Build(Composer)!;
            Composer.Rehearsal?.Perform(_gate.Run);
            if (request.Observers.Count > 0 || Problem.Objectives > 1)
            {
                TellGroupsApart();
                _watcher = new Watcher(
                    _gate,
                    Composer,
                    [.. request.Observers.Select(observer => (Observer)observer.Build(Composer)!)]
                );
            }

            _gate.OnGeneration = _watcher is null && request.OnGeneration is null ? null : OnGeneration;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Composer Composer { get; }

    public Problem Problem { get; }

    public Algorithm Algorithm { get; }

    public string FinderOfBest => Composer.Credit.FinderOfBest;

    /// <summary>Has <see cref="FinderOfBest"/> name the group too, which costs a look at each batch.</summary>
    public void TellGroupsApart() => _gate.Run.BatchJudged += Composer.Credit.NoteGroup;

    /// <summary>Searches to the end. Cancellation is an end too, with the best point so far.</summary>
    /// <exception cref="ComponentException">
    /// A plugin's component threw. What the caller's own code throws passes on as it is.
    /// </exception>
    public RunResult Run()
    {
        var started = Stopwatch.GetTimestamp();
        _stop.CancelAfter(_request.TimeLimit ?? Timeout.InfiniteTimeSpan);
        try
        {
            _gate.Drive(Algorithm.Search);
        }
        catch (Exception error)
            when (error is not (InputException or OutOfMemoryException) && Suspects() is { } suspects)
        {
            if (Blame.Of(error, suspects) is { } blamed)
            {
                throw blamed;
            }

            throw;
        }

        var result = _gate.Conclude() with
        {
            Seconds = Stopwatch.GetElapsedTime(started).TotalSeconds,
            Observations = _watcher?.Observations ?? [],
        };
        return result.Stop == StopReason.Cancelled && !_cancellation.IsCancellationRequested
            ? result with
            {
                Stop = StopReason.TimeLimit,
            }
            : result;
    }

    public void Dispose()
    {
        using (_stop)
        {
            _scope.Dispose();
        }
    }

    // A built-in problem words its own failures.
    private Blueprint? Suspects() =>
        _isInCallback ? null
        : !_gate.IsInProblem
            ? new ArrayBlueprint(typeof(Component), [_request.Algorithm.Blueprint, .. _request.Observers])
        : _request.Problem.Blueprint is { Entry.Plugin.Origin: not PluginFinder.BuiltIn } problem ? problem
        : null;

    private void OnGeneration(RunContext run)
    {
        _watcher?.OnGeneration(run);
        _isInCallback = true;
        _request.OnGeneration?.Invoke(run, _gate.Progress);
        _isInCallback = false;
    }
}
