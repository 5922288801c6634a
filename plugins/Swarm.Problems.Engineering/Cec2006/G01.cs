namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g01", "Quadratic, with 9 linear inequalities.", Source = Sources.Cec2006)]
internal sealed class G01(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((9, 0, 1), (3, 0, 100), (1, 0, 1));

    protected override int StatedInequalities => 9;

    protected override double? StatedBest => -15;

    public override double Cost => 41;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = 2 * x[1] + 2 * x[2] + x[10] + x[11] - 10;
        g[2] = 2 * x[1] + 2 * x[3] + x[10] + x[12] - 10;
        g[3] = 2 * x[2] + 2 * x[3] + x[11] + x[12] - 10;
        g[4] = x[10] - 8 * x[1];
        g[5] = x[11] - 8 * x[2];
        g[6] = x[12] - 8 * x[3];
        g[7] = x[10] - 2 * x[4] - x[5];
        g[8] = x[11] - 2 * x[6] - x[7];
        g[9] = x[12] - 2 * x[8] - x[9];
        var f = 0.0;
        for (var i = 1; i <= 13; i++)
        {
            f += i <= 4 ? 5 * (x[i] - Square(x[i])) : -x[i];
        }

        return f;
    }
}
