namespace Swarm.Problems.Engineering.Cec2006;

[Component(
    "cec2006/g20",
    "Linear, with 6 inequalities and 14 equalities; no feasible point is known, and the best known value is that "
        + "of an infeasible one.",
    Source = Sources.Cec2006
)]
internal sealed class G20(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    private static readonly double[] A = [0.0693, 0.0577, 0.05, 0.2, 0.26, 0.55, 0.06, 0.1, 0.12, 0.18, 0.1, 0.09];
    private static readonly double[] B =
    [
        44.094,
        58.12,
        58.12,
        137.4,
        120.9,
        170.9,
        62.501,
        84.94,
        133.425,
        82.507,
        46.07,
        60.097,
    ];
    private static readonly double[] C = [123.7, 31.7, 45.7, 14.7, 84.7, 27.7, 49.7, 7.1, 2.1, 17.7, 0.85, 0.64];
    private static readonly double[] D =
    [
        31.244,
        36.12,
        34.784,
        92.7,
        82.7,
        91.6,
        56.708,
        82.7,
        80.8,
        64.517,
        49.4,
        49.1,
    ];
    private static readonly double[] E = [0.1, 0.3, 0.4, 0.3, 0.6, 0.3];

    public override IReadOnlyList<Variable> Variables { get; } = Numbered((24, 0, 10));

    protected override int StatedInequalities => 6;

    protected override int StatedEqualities => 14;

    protected override double? StatedBest => 0.204979400286;

    public override double Cost => 110;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        var (f, s, u, v, w) = (0.0, 0.0, 0.0, 0.0, 0.0);
        for (var i = 1; i <= 12; i++)
        {
            f += A[i - 1] * (x[i] + x[i + 12]);
            s += x[i] + x[i + 12];
            u += x[i] / B[i - 1];
            v += x[i + 12] / B[i - 1];
            w += x[i] / D[i - 1];
        }

        for (var j = 1; j <= 6; j++)
        {
            var i = j <= 3 ? j : j + 3;
            g[j] = (x[i] + x[i + 12]) / (s + E[j - 1]);
        }

        for (var j = 1; j <= 12; j++)
        {
            h[j] = x[j + 12] / (B[j - 1] * v) - C[j - 1] * x[j] / (40 * B[j - 1] * u);
        }

        h[13] = s - 1;
        h[14] = w + 0.7302 * 530 * (14.7 / 40) * v - 1.671;
        return f;
    }
}
