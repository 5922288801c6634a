namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g15", "Quadratic, on the circle where a plane cuts a sphere.", Source = Sources.Cec2006)]
internal sealed class G15(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((3, 0, 10));

    protected override int StatedEqualities => 2;

    protected override double? StatedBest => 961.71502229;

    public override double Cost => 17;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        h[1] = Square(x[1]) + Square(x[2]) + Square(x[3]) - 25;
        h[2] = 8 * x[1] + 14 * x[2] + 7 * x[3] - 56;
        return 1000 - Square(x[1]) - 2 * Square(x[2]) - Square(x[3]) - x[1] * x[2] - x[1] * x[3];
    }
}
