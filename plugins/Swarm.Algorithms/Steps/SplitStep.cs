namespace Swarm.Algorithms.Steps;

[Component("split", "Divides the members into groups, and runs steps on one group after another.")]
internal sealed class SplitStep(SplitStep.Options options, RunContext run) : Step
{
    internal sealed record Options
    {
        [Option("Which members form which group.")]
        public required Split By { get; init; }

        [Option("The steps of the first group, of the second, and so on.", HoldsMembers = true)]
        public Step[][] Groups { get; init; } = [];

        [Option("The steps of every other group. Each group gets its own instances.", HoldsMembers = true)]
        public Func<RunContext, Step[]>? Each { get; init; }

        [Option("Whether one set of those instances serves all these groups, and learns from them all.")]
        public bool SharedState { get; init; }
    }

    private readonly GroupWork<Step> _steps = new(options.By, options.Groups, options.Each, options.SharedState, run);

    public override void Apply(Group group)
    {
        var parts = options.By.Divide(group);
        _steps.Provide(parts);
        for (var k = 0; k < parts.Count; k++)
        {
            if (parts[k].Count > 0)
            {
                _steps[k].Apply(parts[k]);
            }
        }
    }
}
