namespace Swarm.Operators.Splits;

[Component("by-chance", "Two groups: each member joins the first at random.")]
internal sealed class ByChance(ByChance.Options options) : TwoWaySplit
{
    internal sealed record Options
    {
        [Option("The probability of the first group.", Min = 0, Max = 1)]
        public required Schedule Probability { get; init; }
    }

    protected override bool Passes(Group group, int place) =>
        group.Run.Random.Uniform() < options.Probability.Next(group.Run);
}
