namespace Swarm.Problems.MultiObjective.Constrained;

[Component(
    "multi/welded-beam",
    "The cost and the deflection of a welded beam. Its model is not that of design/welded-beam.",
    Source = "Deb, Sundar, GECCO 2006"
)]
internal sealed class WeldedBeam(TrueFronts fronts) : TradeOffProblem(fronts)
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        new("weld_thickness", 0.125, 5) { Unit = "in" },
        new("weld_length", 0.1, 10) { Unit = "in" },
        new("beam_height", 0.1, 10) { Unit = "in" },
        new("beam_thickness", 0.125, 5) { Unit = "in" },
    ];

    public override IReadOnlyList<string> ObjectiveNames => ["cost", "deflection"];

    public override int Inequalities => 4;

    public override IReadOnlyList<string> ConstraintNames =>
        ["shear stress", "bending stress", "weld thickness", "buckling load"];

    protected override void Evaluate(Row x, Row f, Row g)
    {
        var (h, l, t, b) = (x[0], x[1], x[2], x[3]);
        var radius = Lanes.Sqrt(Square(l) + Square(h + t)) / 2;
        var primary = 6000 / (Math.Sqrt(2) * h * l);
        var secondary = primary * (14 + l / 2) * radius / (Square(l) / 12 + Square(h + t) / 4);
        var shear = Lanes.Sqrt(Square(primary) + Square(secondary) + primary * secondary * l / radius);
        var bending = 504000 / (b * Square(t));
        var buckling = 64746.022 * (1 - 0.0282346 * t) * t * b * Square(b);

        f[0] = 1.10471 * Square(h) * l + 0.04811 * t * b * (14 + l);
        f[1] = 2.1952 / (b * t * Square(t));
        g[0] = (shear - 13600) / 13600;
        g[1] = (bending - 30000) / 30000;
        g[2] = (h - b) / 4.875;
        g[3] = (6000 - buckling) / 6000;
    }
}
