namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g23", "A pooling problem: linear, with 2 inequalities and 4 equalities.", Source = Sources.Cec2006)]
internal sealed class G23(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } =
        Numbered(
            (2, 0, 300),
            (1, 0, 100),
            (1, 0, 200),
            (1, 0, 100),
            (1, 0, 300),
            (1, 0, 100),
            (1, 0, 200),
            (1, 0.01, 0.03)
        );

    protected override int StatedInequalities => 2;

    protected override int StatedEqualities => 4;

    protected override double? StatedBest => -400.0551;

    public override double Cost => 31;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = x[9] * x[3] + 0.02 * x[6] - 0.025 * x[5];
        g[2] = x[9] * x[4] + 0.02 * x[7] - 0.015 * x[8];
        h[1] = x[1] + x[2] - x[3] - x[4];
        h[2] = 0.03 * x[1] + 0.01 * x[2] - x[9] * (x[3] + x[4]);
        h[3] = x[3] + x[6] - x[5];
        h[4] = x[4] + x[7] - x[8];
        return 6 * x[1] + 16 * x[2] - 9 * x[5] + 10 * (x[6] + x[7]) - 15 * x[8];
    }
}
