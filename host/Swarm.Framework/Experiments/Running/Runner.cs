using System.Runtime.ExceptionServices;
using Swarm.Experiments.Planning;
using Swarm.Framework;
using Swarm.Hosting;
using Swarm.Results;

namespace Swarm.Experiments.Running;

/// <summary>
/// Spreads runs over threads. Each run has its own seed and components, so their number and order change no result.
/// </summary>
internal sealed class Runner(SwarmHost host, int workers)
{
    /// <summary>Whether a failed run's message includes its stack trace.</summary>
    public bool Verbose { get; init; }

    /// <summary>
    /// Runs all, and hands over each as it ends, one call at a time. A run that throws is handed over as failed, and a
    /// cancelled one is dropped. If handing over throws, the work stops and the exception passes on.
    /// </summary>
    public void Run(IEnumerable<PlannedRun> runs, Action<PlannedRun, RunRecord> onEnded, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var queue = runs.GetEnumerator();
        var (taking, handing) = (new Lock(), new Lock());
        ExceptionDispatchInfo? fatal = null;

        var threads = Enumerable.Range(0, workers).Select(_ => new Thread(Work) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        fatal?.Throw();

        void Work()
        {
            try
            {
                while (Take() is { } run && Execute(run, stop.Token) is { } record)
                {
                    lock (handing)
                    {
                        onEnded(run, record);
                    }
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref fatal, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }

        PlannedRun? Take()
        {
            lock (taking)
            {
                return !stop.IsCancellationRequested && queue.MoveNext() ? queue.Current : null;
            }
        }
    }

    private RunRecord? Execute(PlannedRun run, CancellationToken cancellation)
    {
        try
        {
            var result = host.Run(run.Request, cancellation) with
            {
                BestKnown = run.Cell.Problem.OfRun is null ? null : run.Problem.BestKnown,
            };

            // The signal that cancels a run also reaches a program that evaluates its points, so its failures may not
            // be the problem's.
            return
                result.Stop == StopReason.Cancelled
                || (cancellation.IsCancellationRequested && result.FailedEvaluations > 0)
                ? null
                : new RunRecord(run.Key, run.Seed, result);
        }
        catch (Exception error)
        {
            return cancellation.IsCancellationRequested
                ? null
                : new RunRecord(
                    run.Key,
                    run.Seed,
                    null,
                    Verbose ? error.ToString()
                        : error is OutOfMemoryException
                            ? "It ran out of memory. Use fewer workers, or a smaller population."
                        : error.Message
                );
        }
    }
}
