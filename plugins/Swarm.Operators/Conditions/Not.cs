namespace Swarm.Operators.Conditions;

[Component("not", "Holds when another condition does not.")]
internal sealed class Not(Not.Options options) : Condition
{
    internal sealed record Options
    {
        [Option("The other condition.")]
        public required Condition Condition { get; init; }
    }

    public override bool? Foregone => !options.Condition.Foregone;

    public override bool HoldsAnyTime => options.Condition.HoldsAnyTime;

    public override bool Holds(Group group) => !options.Condition.Holds(group);
}
