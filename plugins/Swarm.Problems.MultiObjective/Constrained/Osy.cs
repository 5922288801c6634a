namespace Swarm.Problems.MultiObjective.Constrained;

[Component(
    "multi/osy",
    "Two objectives under six constraints, with a front in five parts.",
    Source = "Osyczka, Kundu, Struct. Optim. 10, 1995"
)]
internal sealed class Osy(TrueFronts fronts) : TradeOffProblem(fronts)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [new("x1", 0, 10), new("x2", 0, 10), new("x3", 1, 5), new("x4", 0, 6), new("x5", 1, 5), new("x6", 0, 10)];

    public override int Inequalities => 6;

    protected override void Evaluate(Row x, Row f, Row g)
    {
        var (x1, x2, x3, x4, x5, x6) = (x[0], x[1], x[2], x[3], x[4], x[5]);
        f[0] = -25 * Square(x1 - 2) - Square(x2 - 2) - Square(x3 - 1) - Square(x4 - 4) - Square(x5 - 1);
        f[1] = Square(x1) + Square(x2) + Square(x3) + Square(x4) + Square(x5) + Square(x6);
        g[0] = (2 - x1 - x2) / 2;
        g[1] = (x1 + x2 - 6) / 6;
        g[2] = (x2 - x1 - 2) / 2;
        g[3] = (x1 - 3 * x2 - 2) / 2;
        g[4] = (Square(x3 - 3) + x4 - 4) / 4;
        g[5] = (4 - Square(x5 - 3) - x6) / 4;
    }

    // The third and fourth lines reach past the front, and their dominated ends drop out.
    protected override IEnumerable<double[]> SampleFront() =>
        ObjectivesOf([
            .. Between([5, 1, 5, 0, 5], [5, 1, 1, 0, 5], 200),
            .. Between([5, 1, 5, 0, 1], [5, 1, 1, 0, 1], 200),
            .. Between([5, 1, 1, 0, 1], [3.5, 0.5, 1, 0, 1], 400),
            .. Between([0, 2, 4, 0, 1], [0, 2, 1, 0, 1], 200),
            .. Between([0, 2, 1, 0, 1], [1, 1, 1, 0, 1], 200),
        ]);
}
