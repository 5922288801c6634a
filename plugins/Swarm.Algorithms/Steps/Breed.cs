namespace Swarm.Algorithms.Steps;

[Component(
    "breed",
    "Chooses parents, varies a copy of each, evaluates these offspring, and lets some of old and new survive.",
    Source = "Bäck, Evolutionary Algorithms in Theory and Practice, 1996",
    Resizes = true
)]
internal sealed class Breed(Breed.Options options, RunContext run) : Step
{
    private const int MostOffspring = 1_000_000;

    internal sealed record Options
    {
        [Option("Whom each child is copied from, with all that the member has learnt.", Default = "uniform")]
        public required Selection Parents { get; init; }

        [Option("The number of children, rounded.", Min = 1, Max = MostOffspring, Default = "N")]
        public required Schedule Offspring { get; init; }

        [Option("The variations that change a child, in order. Guides look at the old members; N counts both.")]
        public required Variation[] With { get; init; }

        [Option("What happens outside the box. A child that is left there is dropped.", Default = "clamp")]
        public required BoundRule Bounds { get; init; }

        [Option("Who makes up the next generation.", Default = "plus")]
        public required Survival Survive { get; init; }

        [Option(
            "How often a child is varied anew while the problem would see it as equal to a member or another child.",
            Min = 0,
            Max = 1000
        )]
        public int Retries { get; init; }
    }

    private readonly Trials _trials = new(run);
    private readonly Adoption _adoption = new();
    private readonly DistinctPoints _distinct = new(run);
    private readonly Group _members = new(run);
    private readonly Group _children = new(run);
    private readonly Group _repeats = new(run);
    private readonly Group _survivors = new(run);
    private int[] _chosen = [];
    private bool[] _survives = [];

    public override void Apply(Group group)
    {
        var population = run.Population;
        if (group != population.All)
        {
            throw new InvalidOperationException("'breed' renumbers the members, so it cannot stand inside a split.");
        }

        _members.Set(group.Members);
        var first = population.Spawn(ChooseParents());
        var hasOffspring = false;
        try
        {
            MakeOffspring(population.All.Members[first..]);
            hasOffspring = true;
        }
        finally
        {
            // A run that ends here hands on its members, without the copies.
            if (!hasOffspring)
            {
                population.Resize(first);
            }
        }

        _survivors.Set([]);
        options.Survive.Choose(_members, _children, _survivors);
        population.Keep(SurvivorsInOrder());
    }

    private Span<int> ChooseParents()
    {
        var wanted = Math.Round(options.Offspring.Next(run), MidpointRounding.AwayFromZero);
        var count = wanted >= 1 ? (int)Math.Min(wanted, MostOffspring) : 1;
        if (_chosen.Length < _members.Count + count)
        {
            (_chosen, _survives) = (new int[2 * (_members.Count + count)], new bool[2 * (_members.Count + count)]);
        }

        var parents = _chosen.AsSpan(0, count);
        options.Parents.Choose(_members, run.Population.Position, parents);
        return parents;
    }

    private void MakeOffspring(ReadOnlySpan<int> copies)
    {
        var positions = run.Population.Position;
        var batch = _trials.Begin(copies, _members, positions, positions);
        Vary(batch);
        if (options.Retries > 0)
        {
            RemakeRepeats(batch);
        }

        _children.Set(_trials.Evaluate());
        run.Refit(batch.Candidates, _children.Members);
        _trials.Settle(_adoption);
    }

    private void Vary(Batch batch)
    {
        foreach (var variation in options.With)
        {
            variation.Apply(batch);
        }

        batch.Repair(options.Bounds);
    }

    private void RemakeRepeats(Batch batch)
    {
        _distinct.Clear(room: run.Population.Count);
        foreach (var member in _members.Members)
        {
            _distinct.Add(batch.Parents[member]);
        }

        var doubtful = batch;
        for (var retry = 0; retry < options.Retries; retry++)
        {
            _repeats.Set([]);
            foreach (var child in doubtful.Members)
            {
                if (batch.Outcome(child) != Outcomes.Skipped && !_distinct.Add(batch.Candidates[child]))
                {
                    _repeats.Add(child);
                    batch.Candidates[child].CopyFrom(batch.Parents[child]);
                }
            }

            if (_repeats.Count == 0)
            {
                return;
            }

            doubtful = batch.Part(_repeats.Members, _members);
            Vary(doubtful);
        }
    }

    // Marking is quicker than sorting, and a member that was named twice is kept once.
    private Span<int> SurvivorsInOrder()
    {
        if (_survivors.Count == 0)
        {
            throw new InvalidOperationException("The survival of 'breed' kept no member.");
        }

        var survives = _survives.AsSpan(0, run.Population.Count);
        survives.Clear();
        foreach (var member in _survivors.Members)
        {
            survives[member] = true;
        }

        var count = 0;
        for (var member = 0; member < survives.Length; member++)
        {
            _chosen[count] = member;
            count += survives[member] ? 1 : 0;
        }

        return _chosen.AsSpan(0, count);
    }

    /// <summary>Every child takes the place of the copy from which it began.</summary>
    private sealed class Adoption : Acceptance
    {
        public override bool Accepts(Fitness candidate, Fitness incumbent) => true;
    }
}
