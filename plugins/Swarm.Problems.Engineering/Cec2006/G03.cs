namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g03", "A product of 10 variables on the unit sphere.", Source = Sources.Cec2006)]
internal sealed class G03(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((10, 0, 1));

    protected override int StatedEqualities => 1;

    protected override double? StatedBest => -1.00050010001;

    public override double Cost => 22;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        var (product, squares) = (1.0, 0.0);
        for (var i = 1; i <= 10; i++)
        {
            product *= x[i];
            squares += Square(x[i]);
        }

        h[1] = squares - 1;
        return -1e5 * product; // (√n)^n for n = 10
    }
}
