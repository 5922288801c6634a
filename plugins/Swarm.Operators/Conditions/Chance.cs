namespace Swarm.Operators.Conditions;

[Component("chance", "Holds at random.")]
internal sealed class Chance(Chance.Options options) : Condition
{
    internal sealed record Options
    {
        [Option("How likely it is.", Min = 0, Max = 1)]
        public required Schedule Probability { get; init; }
    }

    public override bool Holds(Group group) => group.Run.Random.Uniform() < options.Probability.Next(group.Run);
}
