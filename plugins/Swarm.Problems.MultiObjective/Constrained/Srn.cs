namespace Swarm.Problems.MultiObjective.Constrained;

[Component(
    "multi/srn",
    "Two objectives whose front runs along a line and both constraints.",
    Source = "Srinivas, Deb, Evol. Comput. 2(3), 1994"
)]
internal sealed class Srn(TrueFronts fronts) : TradeOffProblem(fronts)
{
    // The x1 at which f2 is least on the circle.
    private const double End = -4.8409771;

    public override IReadOnlyList<Variable> Variables { get; } = Variable.Box(2, -20, 20);

    public override int Inequalities => 2;

    protected override void Evaluate(Row x, Row f, Row g)
    {
        var (x1, x2) = (x[0], x[1]);
        f[0] = 2 + Square(x1 - 2) + Square(x2 - 1);
        f[1] = 9 * x1 - Square(x2 - 1);
        g[0] = Square(x1) + Square(x2) - 225;
        g[1] = x1 - 3 * x2 + 10;
    }

    protected override IEnumerable<double[]> SampleFront() =>
        ObjectivesOf([
            .. Between([1.1, 3.7], [-2.5, 2.5], 120),
            .. Between([-2.5, 2.5], OnCircle(-2.5), 830),
            .. Shares(50).Select(t => OnCircle(-2.5 + t * (End + 2.5))),
        ]);

    private static double[] OnCircle(double x1) => [x1, Math.Sqrt(225 - x1 * x1)];
}
