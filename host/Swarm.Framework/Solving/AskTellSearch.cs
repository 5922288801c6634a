using Swarm.Solving.Searching;

namespace Swarm.Framework;

/// <summary>
/// A search whose caller evaluates: ask for points, tell their results, and repeat until no points come. The algorithm
/// waits on a thread of its own meanwhile, so any algorithm works this way. Use it from one thread at a time, and
/// dispose of it.
/// </summary>
public sealed class AskTellSearch : IDisposable
{
    private readonly CancellationTokenSource _stop;
    private readonly Task<Solution> _search;

    // Guards the fields below, and is pulsed when the turn passes between the caller and the search.
    private readonly object _turn = new();
    private ProblemBatch? _waiting;
    private bool _ended;
    private int _asked;

    internal AskTellSearch(
        Func<Action<ProblemBatch>, Solver> prepare,
        IProgress<SolveProgress>? progress,
        CancellationToken cancellation
    )
    {
        var solver = prepare(WaitForResults);
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _search = Task.Factory.StartNew(
            () => Search(solver, progress),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    /// <summary>
    /// The points to evaluate next, in any order or all at once; none when the search is over. Until they are told, it
    /// gives the same again.
    /// </summary>
    public IReadOnlyList<double[]> Ask()
    {
        lock (_turn)
        {
            WaitForTurn();
            if (_waiting is { } batch)
            {
                _asked = batch.Count;
                return [.. Enumerable.Range(0, batch.Count).Select(i => batch.Points[i].Values.ToArray())];
            }
        }

        // If the algorithm has thrown, this is where the caller learns of it.
        _search.GetAwaiter().GetResult();
        return [];
    }

    /// <summary>
    /// Gives the results of the points that were asked for, in their order. They are ignored if time or cancellation
    /// has ended the search since.
    /// </summary>
    public void Tell(IEnumerable<Evaluation> results)
    {
        var all = results.ToList();
        lock (_turn)
        {
            if (_asked == 0)
            {
                throw new InvalidOperationException("No points are waiting for results. Call Ask first.");
            }

            if (all.Count != _asked)
            {
                throw new ArgumentException(
                    $"{_asked} points were asked for, but there are {all.Count} results.",
                    nameof(results)
                );
            }

            if (_waiting is { } batch)
            {
                all.ForEach(result => result.Check(batch));
                foreach (var (point, result) in all.Index())
                {
                    result.CopyTo(batch, point);
                }
            }

            (_waiting, _asked) = (null, 0);
            Monitor.PulseAll(_turn);

            // So that what follows, be it Finish, finds these results counted and the search at rest.
            WaitForTurn();
        }
    }

    /// <summary>Stops the search if it is still going, and returns the best point that it was told of.</summary>
    public Solution Finish()
    {
        if (!_search.IsCompleted)
        {
            _stop.Cancel();
        }

        return _search.GetAwaiter().GetResult();
    }

    /// <summary>Stops the search and its thread.</summary>
    public void Dispose()
    {
        if (!_search.IsCompleted)
        {
            _stop.Cancel();
            Task.WaitAny(_search);
        }

        _stop.Dispose();
    }

    private void WaitForTurn()
    {
        while (_waiting is null && !_ended)
        {
            Monitor.Wait(_turn);
        }
    }

    private Solution Search(Solver solver, IProgress<SolveProgress>? progress)
    {
        try
        {
            return Solution.Of(solver.Run(_stop.Token), progress);
        }
        finally
        {
            solver.Dispose();
            Change(() => _ended = true);
        }
    }

    private void WaitForResults(ProblemBatch batch)
    {
        Change(() => _waiting = batch);
        using (batch.Cancellation.Register(() => Change(() => _waiting = null)))
        {
            lock (_turn)
            {
                while (_waiting is not null)
                {
                    Monitor.Wait(_turn);
                }
            }
        }

        batch.Cancellation.ThrowIfCancellationRequested();
    }

    private void Change(Action change)
    {
        lock (_turn)
        {
            change();
            Monitor.PulseAll(_turn);
        }
    }
}
