namespace Swarm.Operators.Conditions;

[Component("feasible", "Holds if enough of the group's positions keep all constraints.")]
internal sealed class Feasible(Feasible.Options options) : Condition
{
    internal sealed record Options
    {
        [Option("The share of the members that must.", Min = 0, Max = 1)]
        public double AtLeast { get; init; } = 1;
    }

    public override bool Holds(Group group)
    {
        var feasible = 0;
        foreach (var member in group.Members)
        {
            feasible += group.Run.Population.Position.Violation(member) == 0 ? 1 : 0;
        }

        return (double)feasible / group.Count >= options.AtLeast;
    }
}
