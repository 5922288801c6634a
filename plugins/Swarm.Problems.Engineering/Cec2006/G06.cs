namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g06", "Cubic, on a thin crescent between two circles.", Source = Sources.Cec2006)]
internal sealed class G06(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((1, 13, 100), (1, 0, 100));

    protected override int StatedInequalities => 2;

    protected override double? StatedBest => -6961.81387558;

    public override double Cost => 16;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = 100 - Square(x[1] - 5) - Square(x[2] - 5);
        g[2] = Square(x[1] - 6) + Square(x[2] - 5) - 82.81;
        return Cube(x[1] - 10) + Cube(x[2] - 20);
    }
}
