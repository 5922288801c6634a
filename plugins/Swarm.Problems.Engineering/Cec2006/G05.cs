namespace Swarm.Problems.Engineering.Cec2006;

[Component(
    "cec2006/g05",
    "Cubic, with 2 linear inequalities and 3 trigonometric equalities.",
    Source = Sources.Cec2006
)]
internal sealed class G05(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((2, 0, 1200), (2, -0.55, 0.55));

    protected override int StatedInequalities => 2;

    protected override int StatedEqualities => 3;

    protected override double? StatedBest => 5126.49671401;

    public override double Cost => 90;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = x[3] - x[4] - 0.55;
        g[2] = x[4] - x[3] - 0.55;
        h[1] = 1000 * ScalarMath.Sin(-x[3] - 0.25) + 1000 * ScalarMath.Sin(-x[4] - 0.25) + 894.8 - x[1];
        h[2] = 1000 * ScalarMath.Sin(x[3] - 0.25) + 1000 * ScalarMath.Sin(x[3] - x[4] - 0.25) + 894.8 - x[2];
        h[3] = 1000 * ScalarMath.Sin(x[4] - 0.25) + 1000 * ScalarMath.Sin(x[4] - x[3] - 0.25) + 1294.8;
        return 3 * x[1] + 1e-6 * Cube(x[1]) + 2 * x[2] + (2e-6 / 3) * Cube(x[2]);
    }
}
