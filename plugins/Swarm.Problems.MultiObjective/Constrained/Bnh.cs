namespace Swarm.Problems.MultiObjective.Constrained;

[Component("multi/bnh", "Two quadratic objectives under two constraints.", Source = "Binh, Korn, Mendel 97, 1997")]
internal sealed class Bnh(TrueFronts fronts) : TradeOffProblem(fronts)
{
    public override IReadOnlyList<Variable> Variables { get; } = [new("x1", 0, 5), new("x2", 0, 3)];

    public override int Inequalities => 2;

    protected override void Evaluate(Row x, Row f, Row g)
    {
        var (x1, x2) = (x[0], x[1]);
        f[0] = 4 * Square(x1) + 4 * Square(x2);
        f[1] = Square(x1 - 5) + Square(x2 - 5);
        g[0] = (Square(x1 - 5) + Square(x2) - 25) / 25;
        g[1] = (7.7 - Square(x1 - 8) - Square(x2 + 3)) / 7.7;
    }

    protected override IEnumerable<double[]> SampleFront() =>
        ObjectivesOf([.. Between([0, 0], [3, 3], 600), .. Between([3, 3], [5, 3], 400)]);
}
