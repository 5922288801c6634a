using System.Runtime.ExceptionServices;

namespace Swarm.Solving.Searching;

/// <summary>
/// Hands the points of a batch one by one to several instances of a problem. Each result goes to its point's place,
/// so the search is the same for any number of them.
/// </summary>
internal class ParallelProblem(IReadOnlyList<Problem> instances) : ProblemDecorator(instances[0])
{
    private readonly ProblemBatch[] _singles = [.. instances.Select(instance => new ProblemBatch(instance))];

    public override void Evaluate(ProblemBatch batch) => Evaluate(batch, [.. Enumerable.Range(0, batch.Count)]);

    /// <summary>
    /// Called on a worker's thread as soon as a point has its result, which is the only one in
    /// <paramref name="single"/>.
    /// </summary>
    protected virtual void OnEvaluated(int point, ProblemBatch single) { }

    protected void Evaluate(ProblemBatch batch, IReadOnlyList<int> points)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(batch.Cancellation);
        var failures = new string?[batch.Count];
        var taken = -1;
        Exception? firstError = null;

        void Work(int worker)
        {
            var single = _singles[worker];
            single.Cancellation = stop.Token;
            try
            {
                while (Interlocked.Increment(ref taken) is var next && next < points.Count)
                {
                    stop.Token.ThrowIfCancellationRequested();
                    var point = points[next];
                    single.Reset(1);
                    single.Points[0].CopyFrom(batch.Points[point]);
                    instances[worker].Evaluate(single);
                    OnEvaluated(point, single);
                    (batch.Values[point], failures[point]) = (single.Values[0], single.Failure);
                    single.Details(0).CopyTo(batch.Details(point));
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref firstError, error, null);
                stop.Cancel();
            }
        }

        // Threads of their own: workers mostly wait for a program, and the pool would add threads for them only slowly.
        var others = Enumerable
            .Range(0, Math.Min(instances.Count, points.Count))
            .Skip(1)
            .Select(worker => new Thread(() => Work(worker)) { IsBackground = true })
            .ToList();
        others.ForEach(thread => thread.Start());
        Work(0);
        others.ForEach(thread => thread.Join());

        if (Array.FindLastIndex(failures, failure => failure is not null) is var last and >= 0)
        {
            batch.Fail(last, failures[last]!);
        }

        if (firstError is not null)
        {
            ExceptionDispatchInfo.Throw(firstError);
        }
    }
}
