namespace Swarm.Hosting.Conformance;

/// <summary>Steps that put a component to work which may look at the population, but not change it.</summary>
internal abstract class Onlooker(RunContext run) : Step
{
    private readonly Points _probe = new(run, 1);

    protected RunContext Run => run;

    public sealed override void Apply(Group group)
    {
        int[] chosen = [];
        Fences.Guard(run.Population, [], () => chosen = Ask(group));

        // So the run's points tell whether it chooses alike each time.
        foreach (var member in chosen)
        {
            _probe[0].CopyFrom(run.Population.Position[member]);
            run.Evaluate(_probe);
        }
    }

    /// <summary>Returns the members that the component chose.</summary>
    protected abstract int[] Ask(Group group);

    protected Group GroupOf(ReadOnlySpan<int> members)
    {
        var group = new Group(run);
        group.Set(members);
        return group;
    }

    protected static void CheckAmong(int[] chosen, int[] offered)
    {
        if (chosen.Except(offered).Any())
        {
            throw new BrokenRuleException(
                "choice: it chose a member who was not offered, or left a place empty. Choose among Members, not "
                    + "from 0."
            );
        }
    }
}

internal sealed class FencedSelection(FencedSelection.Options options, RunContext run) : Onlooker(run)
{
    internal sealed record Options
    {
        [Option("The selection.")]
        public required Selection Inner { get; init; }
    }

    protected override int[] Ask(Group group)
    {
        var pool = group.Members[(group.Count / 3)..].ToArray();
        var chosen = Enumerable.Repeat(-1, pool.Length + 1).ToArray();
        options.Inner.Choose(GroupOf(pool), Run.Population.Position, chosen);
        CheckAmong(chosen, pool);
        return chosen;
    }
}

internal sealed class FencedSurvival(FencedSurvival.Options options, RunContext run) : Onlooker(run)
{
    internal sealed record Options
    {
        [Option("The survival.")]
        public required Survival Inner { get; init; }
    }

    protected override int[] Ask(Group group)
    {
        var offered = group.Members[(group.Count / 3)..].ToArray();
        var (parents, survivors) = (offered.Length / 3, new Group(Run));
        options.Inner.Choose(GroupOf(offered.AsSpan(..parents)), GroupOf(offered.AsSpan(parents..)), survivors);
        var chosen = survivors.Members.ToArray();
        CheckAmong(chosen, offered);
        return chosen.Length > 0 && chosen.Distinct().Count() == chosen.Length
            ? chosen
            : throw new BrokenRuleException("choice: it let nobody survive, or somebody twice.");
    }
}

internal sealed class FencedObserver(FencedObserver.Options options, RunContext run) : Onlooker(run)
{
    internal sealed record Options
    {
        [Option("The observer; none for the run that it is compared with.")]
        public Observer? Inner { get; init; }
    }

    protected override int[] Ask(Group group)
    {
        options.Inner?.Observe(Run, new Unread());
        return [];
    }

    private sealed class Unread : Notes
    {
        public override IReadOnlyList<KeyValuePair<string, Control>> Controls => [];

        public override string FinderOfBest => "step";

        public override void Add(string series, params ReadOnlySpan<double> values) { }
    }
}
