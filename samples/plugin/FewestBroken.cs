namespace Acme;

[Component(
    "acme-fewest-broken",
    "Prefers the point that breaks fewer constraints, then the one that breaks them less, then the lower value."
)]
internal sealed class FewestBroken(RunContext run) : ConstraintHandler
{
    public override Fitness Score(Points points, int index)
    {
        var constraints = points.Constraints(index);
        var broken = 0;
        for (var k = 0; k < constraints.Length; k++)
        {
            broken += run.Space.Violation(k, constraints[k]) > 0 ? 1 : 0;
        }

        return new Fitness(Tier: broken, Score: broken > 0 ? points.Violation(index) : points.Value(index));
    }
}
