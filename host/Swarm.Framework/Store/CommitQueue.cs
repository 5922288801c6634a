using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Swarm.Results;

namespace Swarm.Store;

/// <summary>
/// Commits runs on a thread of its own, so that no worker waits for the disk. A run is committed as it ends, unless the
/// last commit was a moment ago: a commit takes milliseconds, so short runs share one.
/// </summary>
internal sealed class CommitQueue : IDisposable
{
    /// <summary>Workers wait when this many runs do, which keeps memory flat behind a slow disk.</summary>
    private const int Capacity = 4096;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    private readonly BlockingCollection<RunRecord> _waiting = new(Capacity);
    private readonly ManualResetEventSlim _hurry = new();
    private readonly CancellationTokenSource _broken = new();
    private readonly Thread _thread;
    private ExceptionDispatchInfo? _error;

    public CommitQueue(StoreWriter store)
    {
        _thread = new Thread(() => Work(store)) { IsBackground = true };
        _thread.Start();
    }

    /// <summary>Set when a commit has failed, after which computing more is of no use.</summary>
    public CancellationToken Broken => _broken.Token;

    /// <exception cref="OperationCanceledException">A commit has failed.</exception>
    public void Add(RunRecord record)
    {
        _waiting.Add(record, Broken);
        if (_waiting.Count > Capacity / 2)
        {
            _hurry.Set();
        }
    }

    /// <summary>Commits what still waits, and throws what any commit threw.</summary>
    public void Complete()
    {
        _waiting.CompleteAdding();
        _hurry.Set();
        _thread.Join();
        _error?.Throw();
    }

    public void Dispose()
    {
        _waiting.Dispose();
        _hurry.Dispose();
        _broken.Dispose();
    }

    private void Work(StoreWriter store)
    {
        try
        {
            foreach (var first in _waiting.GetConsumingEnumerable())
            {
                _hurry.Reset();
                store.Add(_waiting.GetConsumingEnumerable().Take(_waiting.Count).Prepend(first));
                _hurry.Wait(_waiting.IsAddingCompleted ? TimeSpan.Zero : Pause);
            }
        }
        catch (Exception error)
        {
            _error = ExceptionDispatchInfo.Capture(error);
            _broken.Cancel();
        }
    }
}
