namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g09", "Polynomial, with 4 nonlinear inequalities.", Source = Sources.Cec2006)]
internal sealed class G09(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((7, -10, 10));

    protected override int StatedInequalities => 4;

    protected override double? StatedBest => 680.630057374;

    public override double Cost => 25;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = 2 * Square(x[1]) + 3 * Fourth(x[2]) + x[3] + 4 * Square(x[4]) + 5 * x[5] - 127;
        g[2] = 7 * x[1] + 3 * x[2] + 10 * Square(x[3]) + x[4] - x[5] - 282;
        g[3] = 23 * x[1] + Square(x[2]) + 6 * Square(x[6]) - 8 * x[7] - 196;
        g[4] = 4 * Square(x[1]) + Square(x[2]) - 3 * x[1] * x[2] + 2 * Square(x[3]) + 5 * x[6] - 11 * x[7];
        return Square(x[1] - 10)
            + 5 * Square(x[2] - 12)
            + Fourth(x[3])
            + 3 * Square(x[4] - 11)
            + 10 * Square(Cube(x[5]))
            + 7 * Square(x[6])
            + Fourth(x[7])
            - 4 * x[6] * x[7]
            - 10 * x[6]
            - 8 * x[7];
    }
}
