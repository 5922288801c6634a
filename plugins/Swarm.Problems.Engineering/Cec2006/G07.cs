namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g07", "Quadratic, with 3 linear and 5 quadratic inequalities.", Source = Sources.Cec2006)]
internal sealed class G07(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((10, -10, 10));

    protected override int StatedInequalities => 8;

    protected override double? StatedBest => 24.3062090682;

    public override double Cost => 36;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = 4 * x[1] + 5 * x[2] - 3 * x[7] + 9 * x[8] - 105;
        g[2] = 10 * x[1] - 8 * x[2] - 17 * x[7] + 2 * x[8];
        g[3] = -8 * x[1] + 2 * x[2] + 5 * x[9] - 2 * x[10] - 12;
        g[4] = 3 * Square(x[1] - 2) + 4 * Square(x[2] - 3) + 2 * Square(x[3]) - 7 * x[4] - 120;
        g[5] = 5 * Square(x[1]) + 8 * x[2] + Square(x[3] - 6) - 2 * x[4] - 40;
        g[6] = Square(x[1]) + 2 * Square(x[2] - 2) - 2 * x[1] * x[2] + 14 * x[5] - 6 * x[6];
        g[7] = 0.5 * Square(x[1] - 8) + 2 * Square(x[2] - 4) + 3 * Square(x[5]) - x[6] - 30;
        g[8] = -3 * x[1] + 6 * x[2] + 12 * Square(x[9] - 8) - 7 * x[10];
        return Square(x[1])
            + Square(x[2])
            + x[1] * x[2]
            - 14 * x[1]
            - 16 * x[2]
            + Square(x[3] - 10)
            + 4 * Square(x[4] - 5)
            + Square(x[5] - 3)
            + 2 * Square(x[6] - 1)
            + 5 * Square(x[7])
            + 7 * Square(x[8] - 11)
            + 2 * Square(x[9] - 10)
            + Square(x[10] - 7)
            + 45;
    }
}
