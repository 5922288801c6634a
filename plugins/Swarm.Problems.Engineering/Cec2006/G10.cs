namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g10", "Linear, with 3 linear and 3 bilinear inequalities.", Source = Sources.Cec2006)]
internal sealed class G10(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } =
        Numbered((1, 100, 10000), (2, 1000, 10000), (5, 10, 1000));

    protected override int StatedInequalities => 6;

    protected override double? StatedBest => 7049.24802053;

    public override double Cost => 30;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = 0.0025 * (x[4] + x[6]) - 1;
        g[2] = 0.0025 * (x[5] + x[7] - x[4]) - 1;
        g[3] = 0.01 * (x[8] - x[5]) - 1;
        g[4] = 100 * x[1] - x[1] * x[6] + 833.33252 * x[4] - 83333.333;
        g[5] = x[2] * x[4] - x[2] * x[7] + 1250 * x[5] - 1250 * x[4];
        g[6] = x[3] * x[5] - x[3] * x[8] - 2500 * x[5] + 1250000;
        return x[1] + x[2] + x[3];
    }
}
