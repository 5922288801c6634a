namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g13", "The exponential of a product, with 3 nonlinear equalities.", Source = Sources.Cec2006)]
internal sealed class G13(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((2, -2.3, 2.3), (3, -3.2, 3.2));

    protected override int StatedEqualities => 3;

    protected override double? StatedBest => 0.0539415140419;

    public override double Cost => 25;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        h[1] = Square(x[1]) + Square(x[2]) + Square(x[3]) + Square(x[4]) + Square(x[5]) - 10;
        h[2] = x[2] * x[3] - 5 * x[4] * x[5];
        h[3] = Cube(x[1]) + Cube(x[2]) + 1;
        return ScalarMath.Exp(x[1] * x[2] * x[3] * x[4] * x[5]);
    }
}
