namespace Swarm.Algorithms.Steps;

/// <summary>Whose position an accepted candidate takes.</summary>
internal enum Replacement
{
    Parent,

    /// <summary>The members give way in turn, so the group holds the latest accepted points.</summary>
    Oldest,
}

[Component(
    "steady-state",
    "Makes as many candidates as the group has members, from parents drawn with replacement. An accepted one "
        + "enters the group at once."
)]
internal sealed class SteadyState(SteadyState.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("The variations that make a candidate, in order.")]
        public required Variation[] With { get; init; }

        [Option("Whether all members are equally likely parents, or weighted by exp(−f/mean f).")]
        public ParentOdds Parents { get; init; }

        [Option("What happens outside the box.", Default = "clamp")]
        public required BoundRule Bounds { get; init; }

        [Option("Whether a candidate is kept, compared with its parent.", Default = "if-not-worse")]
        public required Acceptance Accept { get; init; }

        [Option("Whose position it then takes: its parent's, or that of each member in turn.")]
        public Replacement Replace { get; init; }

        [Option(
            "The most candidates that are evaluated together. A batch ends early when a parent is drawn again.",
            Min = 1
        )]
        public int Batch { get; init; } = 1;
    }

    private readonly Trials _trials = new(run);
    private readonly ParentWheel _wheel = new(options.Parents, run);
    private readonly Group _parents = new(run);
    private readonly Group _evaluated = new(run);
    private readonly Column<bool> _isEvaluated = run.Population.AddColumn<bool>();

    // A candidate that replaces someone else competes with a copy of its parent, which leaves the parent in place.
    private readonly Points _incumbents =
        options.Replace == Replacement.Parent ? run.Population.Position : run.Population.AddLayer();
    private int _oldest;

    public override void Apply(Group group)
    {
        _wheel.Weigh(group);
        Empty(_parents, group);
        Empty(_evaluated, group);
        for (var drawn = 0; drawn < group.Count; drawn++)
        {
            var parent = _wheel.Draw(group);
            if (_parents.Count == options.Batch || _parents.Members.Contains(parent))
            {
                Breed(group);
            }

            _parents.Add(parent);
        }

        // The constraint handler adapts to each parent's last candidate, since a small batch is too poor a sample.
        run.Refit(Breed(group).Candidates, _evaluated.Members);
        foreach (var member in _evaluated.Members)
        {
            _isEvaluated[member] = false;
        }
    }

    // It first makes room for the whole group, so that the list never has to grow in a later generation.
    private static void Empty(Group list, Group group)
    {
        list.Set(group.Members);
        list.Set([]);
    }

    private Batch Breed(Group group)
    {
        var positions = run.Population.Position;
        var batch = _trials.Begin(_parents.Members, group, positions, _incumbents);
        _parents.Set([]);
        foreach (var variation in options.With)
        {
            variation.Apply(batch);
        }

        batch.Repair(options.Bounds);
        foreach (var member in _trials.Evaluate())
        {
            if (!_isEvaluated[member])
            {
                _isEvaluated[member] = true;
                _evaluated.Add(member);
            }
        }

        if (options.Replace == Replacement.Parent)
        {
            _trials.Settle(options.Accept);
        }
        else
        {
            ReplaceOldest(batch, group);
        }

        return batch;
    }

    private void ReplaceOldest(Batch batch, Group group)
    {
        foreach (var member in batch.Members)
        {
            _incumbents.Copy(member, batch.Parents, member);
        }

        _trials.Settle(options.Accept);
        foreach (var member in batch.Members)
        {
            if ((batch.Outcome(member) & (Outcomes.Accepted | Outcomes.Skipped)) == Outcomes.Accepted)
            {
                _oldest = _oldest < group.Count ? _oldest : 0;
                run.Population.MoveTo(group.Members[_oldest++], batch.Candidates, member);
            }
        }
    }
}
