namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g14", "A chemical equilibrium, with 3 linear equalities.", Source = Sources.Cec2006)]
internal sealed class G14(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    private static readonly double[] C =
    [
        -6.089,
        -17.164,
        -34.054,
        -5.914,
        -24.721,
        -14.986,
        -24.1,
        -10.708,
        -26.662,
        -22.179,
    ];

    public override IReadOnlyList<Variable> Variables { get; } = Numbered((10, 0, 10));

    protected override int StatedEqualities => 3;

    protected override double? StatedBest => -47.7648884595;

    public override double Cost => 110;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        var (sum, f) = (0.0, 0.0);
        for (var i = 1; i <= 10; i++)
        {
            sum += x[i];
        }

        for (var i = 1; i <= 10; i++)
        {
            f += x[i] * (C[i - 1] + ScalarMath.Log(x[i] / sum));
        }

        h[1] = x[1] + 2 * x[2] + 2 * x[3] + x[6] + x[10] - 2;
        h[2] = x[4] + 2 * x[5] + x[6] + x[7] - 1;
        h[3] = x[3] + x[7] + x[8] + 2 * x[9] + x[10] - 1;
        return f;
    }
}
