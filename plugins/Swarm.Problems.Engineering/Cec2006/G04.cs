namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g04", "Himmelblau's quadratic problem, with 6 nonlinear inequalities.", Source = Sources.Cec2006)]
internal sealed class G04(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((1, 78, 102), (1, 33, 45), (3, 27, 45));

    protected override int StatedInequalities => 6;

    protected override double? StatedBest => -30665.538671783317;

    public override double Cost => 27;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        var u = 85.334407 + 0.0056858 * x[2] * x[5] + 0.0006262 * x[1] * x[4] - 0.0022053 * x[3] * x[5];
        var v = 80.51249 + 0.0071317 * x[2] * x[5] + 0.0029955 * x[1] * x[2] + 0.0021813 * Square(x[3]);
        var w = 9.300961 + 0.0047026 * x[3] * x[5] + 0.0012547 * x[1] * x[3] + 0.0019085 * x[3] * x[4];
        g[1] = u - 92;
        g[2] = -u;
        g[3] = v - 110;
        g[4] = 90 - v;
        g[5] = w - 25;
        g[6] = 20 - w;
        return 5.3578547 * Square(x[3]) + 0.8356891 * x[1] * x[5] + 37.293239 * x[1] - 40792.141;
    }
}
