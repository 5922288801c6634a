namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g17", "Discontinuous cost rates, with 4 trigonometric equalities.", Source = Sources.Cec2006)]
internal sealed class G17(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } =
        Numbered((1, 0, 400), (1, 0, 1000), (2, 340, 420), (1, -1000, 1000), (1, 0, 0.5236));

    protected override int StatedEqualities => 4;

    protected override double? StatedBest => 8853.53967481;

    public override double Cost => 90;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        const double A = 1.48477;
        const double B = 1.47588;
        const double C = 0.90798;
        const double D = 131.078;
        var u = 300 - (x[3] * x[4] * ScalarMath.Cos(A - x[6]) - C * Square(x[3]) * ScalarMath.Cos(B)) / D;
        var v = -(x[3] * x[4] * ScalarMath.Cos(A + x[6]) - C * Square(x[4]) * ScalarMath.Cos(B)) / D;
        h[1] = u - x[1];
        h[2] = v - x[2];
        h[3] = -(x[3] * x[4] * ScalarMath.Sin(A + x[6]) - C * Square(x[4]) * ScalarMath.Sin(B)) / D - x[5];
        h[4] = 200 - (x[3] * x[4] * ScalarMath.Sin(A - x[6]) - C * Square(x[3]) * ScalarMath.Sin(B)) / D;

        // The organisers' code and their best value apply the rates to u and v; their report prints x1 and x2 instead.
        return (x[1] < 300 ? 30 : 31) * u
            + (
                x[2] < 100 ? 28
                : x[2] < 200 ? 29
                : 30
            ) * v;
    }
}
