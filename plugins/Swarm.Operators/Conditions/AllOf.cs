namespace Swarm.Operators.Conditions;

[Component("all-of", "Holds if several conditions do. It asks them in order, and stops at the first that does not.")]
internal sealed class AllOf(AllOf.Options options) : Condition
{
    internal sealed record Options
    {
        [Option("The conditions.")]
        public required Condition[] Conditions { get; init; }
    }

    public override bool? Foregone =>
        options.Conditions.Aggregate((bool?)true, (all, condition) => all & condition.Foregone);

    public override bool HoldsAnyTime => options.Conditions.All(condition => condition.HoldsAnyTime);

    public override bool Holds(Group group)
    {
        foreach (var condition in options.Conditions)
        {
            if (!condition.Holds(group))
            {
                return false;
            }
        }

        return true;
    }

    public override void Learn(bool improved)
    {
        foreach (var condition in options.Conditions)
        {
            condition.Learn(improved);
        }
    }
}
