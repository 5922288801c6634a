namespace Swarm.Operators.ConstraintHandlers;

[Component(
    "feasibility-rules",
    "Prefers the smaller violation and, between equal ones, the better value.",
    Source = "Deb, Comput. Methods Appl. Mech. Eng. 186, 2000"
)]
internal sealed class FeasibilityRules : ConstraintHandler
{
    public override Fitness Score(Points points, int index) => new(points.Violation(index), points.Value(index));
}
