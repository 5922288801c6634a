using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Swarm.Framework;
using Swarm.Hosting.Composition;
using Swarm.Results;

namespace Swarm.Hosting.Runs;

/// <summary>One run, composed in a DI scope of its own.</summary>
internal sealed class Search : IDisposable
{
    private readonly IServiceScope _scope;
    private readonly CancellationTokenSource _stop;
    private readonly CancellationToken _cancellation;
    private readonly TimeSpan? _timeLimit;
    private readonly Gate _gate;

    /// <exception cref="InputException">A component refuses its options or the problem.</exception>
    public Search(IServiceProvider services, RunRequest request, CancellationToken cancellation = default)
    {
        (_cancellation, _timeLimit) = (cancellation, request.TimeLimit);
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _scope = services.CreateScope();
        try
        {
            Composer = _scope.ServiceProvider.GetRequiredService<Composer>();
            Problem = request.Problem.Create(Composer);
            _gate = new Gate(request, Problem, Composer.Credit, _stop.Token);
            Composer.Run = _gate.Run;
            Algorithm = (Algorithm)request.Algorithm.Blueprint.Build(Composer)!;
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

    /// <summary>
    /// Searches to the end. Cancellation is an end too, with the best point so far; what a component throws passes on.
    /// </summary>
    public RunResult Run()
    {
        var started = Stopwatch.GetTimestamp();
        _stop.CancelAfter(_timeLimit ?? Timeout.InfiniteTimeSpan);
        _gate.Drive(Algorithm.Search);

        var result = _gate.Conclude() with { Seconds = Stopwatch.GetElapsedTime(started).TotalSeconds };
        return result.Stop == StopReason.Cancelled && !_cancellation.IsCancellationRequested
            ? result with
            {
                Stop = StopReason.TimeLimit,
            }
            : result;
    }

    public void Dispose()
    {
        _scope.Dispose();
        _stop.Dispose();
    }
}
