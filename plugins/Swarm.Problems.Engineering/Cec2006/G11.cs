namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g11", "Quadratic, on a parabola.", Source = Sources.Cec2006)]
internal sealed class G11(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((2, -1, 1));

    protected override int StatedEqualities => 1;

    protected override double? StatedBest => 0.7499;

    public override double Cost => 14;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        h[1] = x[2] - Square(x[1]);
        return Square(x[1]) + Square(x[2] - 1);
    }
}
