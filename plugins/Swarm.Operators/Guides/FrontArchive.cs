using Swarm.Operators.Fronts;

namespace Swarm.Operators.Guides;

[Component(
    "front-archive",
    "The less crowded of two random points from an archive of undominated ones. The archive is offered every "
        + "candidate, refuses equal values, drops its most crowded points when full, and is the run's result.",
    Source = "Nebro, Durillo, García-Nieto, Coello, Luna, Alba, IEEE MCDM 2009"
)]
internal sealed class FrontArchive : Guide
{
    private readonly Options _options;
    private readonly RunContext _run;
    private readonly FrontSort _fronts;
    private readonly Crowding _crowding;
    private readonly Group _chosen;
    private readonly Room<double> _distances = new();
    private readonly Points _entries;
    private readonly Points _rivals;

    public FrontArchive(Options options, RunContext run)
    {
        (_options, _run, _fronts, _crowding) = (options, run, new FrontSort(run), new Crowding(run));
        (_chosen, _entries, _rivals) = (new Group(run), new Points(run, 0), new Points(run, 0));
        run.BatchJudged += batch =>
        {
            Begin(batch);
            Offer(batch.Candidates, batch.Members, batch);
        };
    }

    internal sealed record Options
    {
        [Option("How many points it holds.", Min = 1, Max = 1_000_000)]
        public required int Capacity { get; init; }
    }

    public override void Prepare(Batch batch) => Begin(batch);

    private void Begin(Batch batch)
    {
        if (_entries.Count == 0)
        {
            Offer(batch.Population.Position, batch.Population.All.Members, judged: null);
        }
    }

    public override Row Pick(Batch batch, int member)
    {
        var (one, other) = (batch.Random.Index(_entries.Count), batch.Random.Index(_entries.Count));
        return _entries[_distances[one] >= _distances[other] ? one : other];
    }

    // While no point is feasible, the first front is the least violating point alone.
    private void Offer(Points points, ReadOnlySpan<int> indices, Batch? judged)
    {
        _rivals.Resize(_entries.Count + indices.Length);
        _chosen.Set([]);
        for (var k = 0; k < _entries.Count; k++)
        {
            Enter(_entries, k);
        }

        foreach (var index in indices)
        {
            if (judged?.Outcome(index).HasFlag(Outcomes.Skipped) != true)
            {
                Enter(points, index);
            }
        }

        _fronts.Sort(_rivals, _chosen.Members);
        Keep(Distinct(_fronts[0]));
    }

    private void Enter(Points points, int index)
    {
        _rivals.Copy(_chosen.Count, points, index);
        _chosen.Add(_chosen.Count);
    }

    // Equal points stand side by side, the oldest first.
    private Span<int> Distinct(Span<int> front)
    {
        var count = 1;
        foreach (var index in front[1..])
        {
            var isNew = !_rivals.Objectives(index).SequenceEqual(_rivals.Objectives(front[count - 1]));
            front[count] = index;
            count += isNew ? 1 : 0;
        }

        return front[..count];
    }

    private void Keep(ReadOnlySpan<int> front)
    {
        if (front.Length > _options.Capacity)
        {
            _chosen.Set([]);
            _crowding.Prune(_rivals, front, _options.Capacity, _chosen);
            front = _chosen.Members;
        }

        _crowding.Measure(_rivals, front).CopyTo(_distances.For(front.Length));
        _entries.Resize(front.Length);
        for (var k = 0; k < front.Length; k++)
        {
            _entries.Copy(k, _rivals, front[k]);
        }

        _run.Result = _entries;
    }
}
