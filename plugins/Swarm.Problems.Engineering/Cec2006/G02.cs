namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g02", "Keane's bump function, with 2 inequalities.", Source = Sources.Cec2006)]
internal sealed class G02(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((20, 0, 10));

    protected override int StatedInequalities => 2;

    protected override double? StatedBest => -0.803619104126;

    public override double Cost => 250;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        var (fourths, squares, weighted, product, sum) = (0.0, 1.0, 0.0, 1.0, 0.0);
        for (var i = 1; i <= 20; i++)
        {
            var cosine = ScalarMath.Cos(x[i]);
            fourths += Fourth(cosine);
            squares *= Square(cosine);
            weighted += i * Square(x[i]);
            product *= x[i];
            sum += x[i];
        }

        g[1] = 0.75 - product;
        g[2] = sum - 7.5 * 20;
        return -Math.Abs(fourths - 2 * squares) / Math.Sqrt(weighted);
    }
}
