namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g08", "A ratio of sines with many peaks, and 2 inequalities.", Source = Sources.Cec2006)]
internal sealed class G08(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((2, 0, 10));

    protected override int StatedInequalities => 2;

    protected override double? StatedBest => -0.095825041418;

    public override double Cost => 45;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = Square(x[1]) - x[2] + 1;
        g[2] = 1 - x[1] + Square(x[2] - 4);
        return -(Cube(ScalarMath.Sin(2 * Math.PI * x[1])))
            * ScalarMath.Sin(2 * Math.PI * x[2])
            / (Cube(x[1]) * (x[1] + x[2]));
    }
}
