namespace Swarm.Problems.Engineering.Cec2006;

[Component(
    "cec2006/g22",
    "Linear, with 1 inequality and 19 equalities of very different scales.",
    Source = Sources.Cec2006
)]
internal sealed class G22(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } =
        Numbered(
            (1, 0, 20000),
            (3, 0, 1e6),
            (3, 0, 4e7),
            (1, 100, 299.99),
            (1, 100, 399.99),
            (1, 100.01, 300),
            (1, 100, 400),
            (1, 100, 600),
            (3, 0, 500),
            (1, 0.01, 300),
            (1, 0.01, 400),
            (5, -4.7, 6.25)
        );

    protected override int StatedInequalities => 1;

    protected override int StatedEqualities => 19;

    protected override double? StatedBest => 236.430975504;

    public override double Cost => 140;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = ScalarMath.Pow(x[2], 0.6) + ScalarMath.Pow(x[3], 0.6) + ScalarMath.Pow(x[4], 0.6) - x[1];
        h[1] = x[5] - 1e5 * x[8] + 1e7;
        h[2] = x[6] + 1e5 * x[8] - 1e5 * x[9];
        h[3] = x[7] + 1e5 * x[9] - 5e7;
        h[4] = x[5] + 1e5 * x[10] - 3.3e7;
        h[5] = x[6] + 1e5 * x[11] - 4.4e7;
        h[6] = x[7] + 1e5 * x[12] - 6.6e7;
        h[7] = x[5] - 120 * x[2] * x[13];
        h[8] = x[6] - 80 * x[3] * x[14];
        h[9] = x[7] - 40 * x[4] * x[15];
        h[10] = x[8] - x[11] + x[16];
        h[11] = x[9] - x[12] + x[17];
        h[12] = ScalarMath.Log(x[10] - 100) - x[18];
        h[13] = ScalarMath.Log(300 - x[8]) - x[19];
        h[14] = ScalarMath.Log(x[16]) - x[20];
        h[15] = ScalarMath.Log(400 - x[9]) - x[21];
        h[16] = ScalarMath.Log(x[17]) - x[22];
        h[17] = -x[8] - x[10] + x[13] * x[18] - x[13] * x[19] + 400;
        h[18] = x[8] - x[9] - x[11] + x[14] * x[20] - x[14] * x[21] + 400;
        h[19] = x[9] - x[12] - 4.60517 * x[15] + x[15] * x[22] + 100;
        return x[1];
    }
}
