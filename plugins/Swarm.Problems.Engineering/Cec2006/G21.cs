namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g21", "Linear, with 1 nonlinear inequality and 5 nonlinear equalities.", Source = Sources.Cec2006)]
internal sealed class G21(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } =
        Numbered((1, 0, 1000), (2, 0, 40), (1, 100, 300), (1, 6.3, 6.7), (1, 5.9, 6.4), (1, 4.5, 6.25));

    protected override int StatedInequalities => 1;

    protected override int StatedEqualities => 5;

    protected override double? StatedBest => 193.72451007;

    public override double Cost => 90;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = 35 * ScalarMath.Pow(x[2], 0.6) + 35 * ScalarMath.Pow(x[3], 0.6) - x[1];
        h[1] = -300 * x[3] + 7500 * x[5] - 7500 * x[6] - 25 * x[4] * x[5] + 25 * x[4] * x[6] + x[3] * x[4];
        h[2] = 100 * x[2] + 155.365 * x[4] + 2500 * x[7] - x[2] * x[4] - 25 * x[4] * x[7] - 15536.5;
        h[3] = ScalarMath.Log(900 - x[4]) - x[5];
        h[4] = ScalarMath.Log(x[4] + 300) - x[6];
        h[5] = ScalarMath.Log(700 - 2 * x[4]) - x[7];
        return x[1];
    }
}
