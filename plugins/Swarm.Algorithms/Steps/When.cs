namespace Swarm.Algorithms.Steps;

[Component("when", "Runs steps if a condition holds.")]
internal sealed class When(When.Options options) : Step
{
    internal sealed record Options
    {
        [Option("The condition.")]
        public required Condition If { get; init; }

        [Option("What runs if it holds.")]
        public required Step[] Steps { get; init; }

        [Option("What runs if it does not.")]
        public Step[] Else { get; init; } = [];
    }

    public override void Apply(Group group)
    {
        if (!options.If.Holds(group))
        {
            options.Else.Apply(group);
            return;
        }

        var before = BestOf(group);
        options.Steps.Apply(group);
        options.If.Learn(improved: BestOf(group) < before);
    }

    private static Fitness BestOf(Group group)
    {
        var bests = group.Run.Population.PersonalBest;
        return group.Count > 0 ? bests.Fitness(bests.BestOf(group.Members)) : Fitness.Worst;
    }
}
