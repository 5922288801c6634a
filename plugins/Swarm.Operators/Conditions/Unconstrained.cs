namespace Swarm.Operators.Conditions;

[Component("unconstrained", "Holds on a problem that has bounds but no other constraints.")]
internal sealed class Unconstrained(RunContext run) : Condition
{
    public override bool? Foregone => run.Space is { Inequalities: 0, Equalities: 0 };

    public override bool Holds(Group group) => Foregone is true;
}
