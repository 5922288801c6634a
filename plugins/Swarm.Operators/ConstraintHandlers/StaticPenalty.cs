namespace Swarm.Operators.ConstraintHandlers;

[Component("static-penalty", "Adds a fixed multiple of the violation to the value.")]
internal sealed class StaticPenalty(StaticPenalty.Options options) : ConstraintHandler
{
    internal sealed record Options
    {
        [Option("The multiple.", Min = 0)]
        public double Weight { get; init; } = 1e6;
    }

    public override Fitness Score(Points points, int index) =>
        new(0, points.Value(index) + (options.Weight * points.Violation(index)));
}
