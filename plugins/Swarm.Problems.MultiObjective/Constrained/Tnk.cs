namespace Swarm.Problems.MultiObjective.Constrained;

[Component(
    "multi/tnk",
    "Two objectives whose front lies in pieces on a wavy constraint.",
    Source = "Tanaka, Watanabe, Furukawa, Tanino, IEEE SMC 1995"
)]
internal sealed class Tnk(TrueFronts fronts) : TradeOffProblem(fronts)
{
    // The angle from either axis at which the constraints meet.
    private const double End = 0.0400999556712;

    public override IReadOnlyList<Variable> Variables { get; } = Variable.Box(2, 0, Math.PI);

    public override int Inequalities => 2;

    protected override void Evaluate(Row x, Row f, Row g)
    {
        var (x1, x2) = (x[0], x[1]);
        var squaredRadius = Square(x1) + Square(x2);

        // cos 2θ follows from the point, and cos 16θ from doubling the angle three times.
        var cosine = Lanes.Select(squaredRadius > 0, (Square(x2) - Square(x1)) / squaredRadius, 1);
        for (var doubling = 0; doubling < 3; doubling++)
        {
            cosine = 2 * Square(cosine) - 1;
        }

        (f[0], f[1]) = (x1, x2);
        g[0] = 1 + 0.1 * cosine - squaredRadius;
        g[1] = 2 * (Square(x1 - 0.5) + Square(x2 - 0.5) - 0.5);
    }

    protected override IEnumerable<double[]> SampleFront() =>
        ObjectivesOf(Shares(1500).Select(t => OnWave(End + t * (Math.PI / 2 - 2 * End))));

    private static double[] OnWave(double angle)
    {
        var radius = Math.Sqrt(1 + 0.1 * ScalarMath.Cos(16 * angle));
        return [radius * ScalarMath.Sin(angle), radius * ScalarMath.Cos(angle)];
    }
}
