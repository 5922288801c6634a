namespace Swarm.Algorithms.Steps;

[Component(
    "with-chosen",
    "Chooses members, perhaps one several times, and runs steps on each alone, in turn. Guides see the others only "
        + "with 'look: population'."
)]
internal sealed class WithChosen(WithChosen.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("How they are chosen, all at once and by their positions.", Default = "uniform")]
        public required Selection By { get; init; }

        [Option("How many are chosen; by default as many as the group has.", Min = 1, Max = 1_000_000)]
        public int? Count { get; init; }

        [Option("The steps.", HoldsMembers = true)]
        public required Step[] Steps { get; init; }
    }

    private readonly Group _alone = new(run);
    private int[] _chosen = [];

    public override void Apply(Group group)
    {
        var count = options.Count ?? group.Count;
        if (_chosen.Length < count)
        {
            _chosen = new int[count];
        }

        options.By.Choose(group, run.Population.Position, _chosen.AsSpan(0, count));
        foreach (var member in _chosen.AsSpan(0, count))
        {
            _alone.Set([member]);
            options.Steps.Apply(_alone);
        }
    }
}
