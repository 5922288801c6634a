namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g24", "Linear, on two separate regions under quartic curves.", Source = Sources.Cec2006)]
internal sealed class G24(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((1, 0, 3), (1, 0, 4));

    protected override int StatedInequalities => 2;

    protected override double? StatedBest => -5.5080132716;

    public override double Cost => 16;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = -2 * Fourth(x[1]) + 8 * Cube(x[1]) - 8 * Square(x[1]) + x[2] - 2;
        g[2] = -4 * Fourth(x[1]) + 32 * Cube(x[1]) - 88 * Square(x[1]) + 96 * x[1] + x[2] - 36;
        return -x[1] - x[2];
    }
}
