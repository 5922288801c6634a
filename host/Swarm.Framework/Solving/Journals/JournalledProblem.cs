using Swarm.Solving.Searching;

namespace Swarm.Solving.Journals;

/// <summary>
/// Answers from the journal what it holds, and writes every other result to it the moment that it arrives.
/// </summary>
/// <param name="instances">One for each worker.</param>
/// <param name="journal">The journal.</param>
/// <param name="spent">The evaluations of earlier stages.</param>
/// <param name="starts">The best point or the front of earlier stages, from which this one starts.</param>
/// <param name="onNewWork">Called before each batch that the journal cannot answer in full.</param>
internal sealed class JournalledProblem(
    IReadOnlyList<Problem> instances,
    Journal journal,
    long spent,
    IReadOnlyList<JournalEntry> starts,
    Action onNewWork
) : ParallelProblem(instances)
{
    private static readonly EqualityComparer<double[]> SamePoint = EqualityComparer<double[]>.Create(
        (a, b) => a.SequenceEqual(b),
        point => point.Aggregate(0, HashCode.Combine)
    );

    private readonly Dictionary<double[], JournalEntry> _known = journal
        .SettledEntries.Concat(starts)
        .DistinctBy(entry => entry.Point, SamePoint)
        .ToDictionary(entry => entry.Point, SamePoint);

    private long _spent = spent;

    public override IReadOnlyList<IReadOnlyList<double>> StartingPoints =>
        starts.Count == 0 ? base.StartingPoints : [.. starts.Select(start => start.Point)];

    public override void Evaluate(ProblemBatch batch)
    {
        var open = new List<int>();
        for (var point = 0; point < batch.Count; point++)
        {
            var x = batch.Points[point].Values;
            var known = journal.Take(NumberOf(point), x);
            if (known is null && !IsNoisy && _known.TryGetValue([.. x], out known))
            {
                journal.Append(NumberOf(point), known);
            }

            if (known is null)
            {
                open.Add(point);
            }
            else
            {
                known.CopyTo(batch, point);
            }
        }

        if (open.Count > 0)
        {
            onNewWork();
            Evaluate(batch, open);
        }

        _spent += batch.Count;
    }

    protected override void OnEvaluated(int point, ProblemBatch single) =>
        journal.Append(NumberOf(point), JournalEntry.Of(single));

    private long NumberOf(int point) => _spent + point + 1;
}
