namespace Swarm.Problems.Engineering.Cec2006;

[Component("cec2006/g12", "Quadratic, feasible only inside 729 small disjoint balls.", Source = Sources.Cec2006)]
internal sealed class G12(Cec2006Problem.Options options) : Cec2006Problem(options)
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((3, 0, 10));

    protected override int StatedInequalities => 1;

    protected override double? StatedBest => -1;

    public override double Cost => 15;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        var (toBall, toMiddle) = (0.0, 0.0);
        for (var i = 1; i <= 3; i++)
        {
            // The centres form a grid, so the nearest is found one coordinate at a time.
            toBall += Square(x[i] - Math.Clamp(Math.Round(x[i]), 1, 9));
            toMiddle += Square(x[i] - 5);
        }

        g[1] = toBall - 0.0625;
        return -(100 - toMiddle) / 100;
    }
}
