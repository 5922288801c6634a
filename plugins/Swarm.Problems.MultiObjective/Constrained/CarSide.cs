namespace Swarm.Problems.MultiObjective.Constrained;

[Component(
    "multi/car-side",
    "A car's weight, the force on a passenger and the speed of its side in an impact, under ten constraints.",
    Source = "Jain, Deb, IEEE Trans. Evol. Comput. 18(4), 2014"
)]
internal sealed class CarSide(TrueFronts fronts) : TradeOffProblem(fronts)
{
    private static readonly double[] Limits = [1, 0.32, 0.32, 0.32, 32, 32, 32, 4, 9.9, 15.7];

    public override IReadOnlyList<Variable> Variables { get; } =
    [
        new("x1", 0.5, 1.5),
        new("x2", 0.45, 1.35),
        new("x3", 0.5, 1.5),
        new("x4", 0.5, 1.5),
        new("x5", 0.875, 2.625),
        new("x6", 0.4, 1.2),
        new("x7", 0.4, 1.2),
    ];

    public override int Objectives => 3;

    public override IReadOnlyList<string> ObjectiveNames => ["weight", "force", "speed"];

    public override int Inequalities => Limits.Length;

    protected override void Evaluate(Row x, Row f, Row g)
    {
        var (x1, x2, x3, x4, x5, x6, x7) = (x[0], x[1], x[2], x[3], x[4], x[5], x[6]);
        g[0] = 1.16 - 0.3717 * x2 * x4 - 0.0092928 * x3;
        g[1] = 0.261 - 0.0159 * x1 * x2 - 0.06486 * x1 - 0.019 * x2 * x7 + 0.0144 * x3 * x5 + 0.0154464 * x6;
        g[2] =
            0.214
            + 0.00817 * x5
            - 0.0587118 * x1
            + 0.03099 * x2 * x6
            - 0.018 * x2 * x7
            + 0.030408 * x3
            - 0.00364 * x5 * x6
            - 0.018 * Square(x2);
        g[3] = 0.74 - 0.61 * x2 - 0.031296 * x3 - 0.031872 * x7 + 0.227 * Square(x2);
        g[4] = 28.98 + 3.818 * x3 - 4.2 * x1 * x2 + 1.27296 * x6 - 2.68065 * x7;
        g[5] = 35.31728 + 2.95 * x3 - 5.057 * x1 * x2 - 3.795 * x2 - 3.4431 * x7;
        g[6] = 46.36 - 9.9 * x2 - 4.4505 * x1;
        g[7] = 4.72 - 0.5 * x4 - 0.19 * x2 * x3;
        g[8] = 10.58 - 0.674 * x1 * x2 - 0.67275 * x2;
        g[9] = 16.45 - 0.489 * x3 * x7 - 0.843 * x5 * x6;

        f[0] = 1.98 + 4.9 * x1 + 6.67 * x2 + 6.98 * x3 + 4.01 * x4 + 1.78 * x5 + 0.00001 * x6 + 2.73 * x7;
        f[1] = g[7];
        f[2] = (g[8] + g[9]) / 2;
        for (var j = 0; j < Limits.Length; j++)
        {
            g[j] = g[j] / Limits[j] - 1;
        }
    }
}
