[assembly: RequiresPlugin("UsesLibrary1", AtLeast = "0.2")]

namespace Needy;

[Component("fixture/needy", "Always 7.")]
internal sealed class Needs : PointProblem
{
    public override IReadOnlyList<Variable> Variables { get; } = Variable.Box(1, 0, 1);

    protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) => 7;
}
