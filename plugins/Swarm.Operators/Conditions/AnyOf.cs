namespace Swarm.Operators.Conditions;

[Component("any-of", "Holds if one of several conditions does. It always asks them all, so that each can keep count.")]
internal sealed class AnyOf(AnyOf.Options options) : Condition
{
    internal sealed record Options
    {
        [Option("The conditions.")]
        public required Condition[] Conditions { get; init; }
    }

    public override bool? Foregone =>
        options.Conditions.Aggregate((bool?)false, (any, condition) => any | condition.Foregone);

    public override bool HoldsAnyTime => options.Conditions.All(condition => condition.HoldsAnyTime);

    public override bool Holds(Group group)
    {
        var holds = false;
        foreach (var condition in options.Conditions)
        {
            holds |= condition.Holds(group);
        }

        return holds;
    }

    public override void Learn(bool improved)
    {
        foreach (var condition in options.Conditions)
        {
            condition.Learn(improved);
        }
    }
}
