namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g18", "The area of a hexagon, with 13 quadratic inequalities.", Source = Sources.Cec2006)]
internal sealed class G18(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((8, -10, 10), (1, 0, 20));

    protected override int StatedInequalities => 13;

    protected override double? StatedBest => -0.866025403784;

    public override double Cost => 45;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = Square(x[3]) + Square(x[4]) - 1;
        g[2] = Square(x[9]) - 1;
        g[3] = Square(x[5]) + Square(x[6]) - 1;
        g[4] = Square(x[1]) + Square(x[2] - x[9]) - 1;
        g[5] = Square(x[1] - x[5]) + Square(x[2] - x[6]) - 1;
        g[6] = Square(x[1] - x[7]) + Square(x[2] - x[8]) - 1;
        g[7] = Square(x[3] - x[5]) + Square(x[4] - x[6]) - 1;
        g[8] = Square(x[3] - x[7]) + Square(x[4] - x[8]) - 1;
        g[9] = Square(x[7]) + Square(x[8] - x[9]) - 1;
        g[10] = x[2] * x[3] - x[1] * x[4];
        g[11] = -x[3] * x[9];
        g[12] = x[5] * x[9];
        g[13] = x[6] * x[7] - x[5] * x[8];
        return -0.5 * (x[1] * x[4] - x[2] * x[3] + x[3] * x[9] - x[5] * x[9] + x[5] * x[8] - x[6] * x[7]);
    }
}
