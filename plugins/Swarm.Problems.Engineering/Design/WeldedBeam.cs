namespace Swarm.Problems.Engineering.Design;

[Component(
    "design/welded-beam",
    "The cost of a cantilever welded to a wall that carries 6000 lb at 14 in, in the version with 7 inequalities.",
    Source = "Coello Coello, Computers in Industry 41(2), 2000, after Ragsdell and Phillips, 1976"
)]
internal sealed class WeldedBeam : ConstrainedProblem
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        new("weld_thickness", 0.1, 2) { Unit = "in" },
        new("weld_length", 0.1, 10) { Unit = "in" },
        new("bar_height", 0.1, 10) { Unit = "in" },
        new("bar_thickness", 0.1, 2) { Unit = "in" },
    ];

    public override int Inequalities => 7;

    public override IReadOnlyList<string> ConstraintNames =>
        [
            "shear stress",
            "bending stress",
            "weld within bar",
            "cost limit",
            "least weld",
            "end deflection",
            "buckling load",
        ];

    public override double? BestKnown => 1.7248523086;

    public override double Cost => 28;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        const double P = 6000;
        const double L = 14;
        const double E = 30e6;
        const double G = 12e6;
        var radius = Math.Sqrt(Square(x[2]) + Square(x[1] + x[3])) / 2;
        var polarMoment = 2 * Math.Sqrt(2) * x[1] * x[2] * (Square(x[2]) / 12 + Square(x[1] + x[3]) / 4);
        var directShear = P / (Math.Sqrt(2) * x[1] * x[2]);
        var torsionShear = P * (L + x[2] / 2) * radius / polarMoment;
        g[1] =
            Math.Sqrt(Square(directShear) + directShear * torsionShear * x[2] / radius + Square(torsionShear)) - 13600;
        g[2] = 6 * P * L / (Square(x[3]) * x[4]) - 30000;
        g[3] = x[1] - x[4];
        g[4] = 0.10471 * Square(x[1]) + 0.04811 * x[3] * x[4] * (L + x[2]) - 5;
        g[5] = 0.125 - x[1];
        g[6] = 4 * P * Cube(L) / (E * Cube(x[3]) * x[4]) - 0.25;
        g[7] = P - 4.013 * E * x[3] * Cube(x[4]) / (6 * Square(L)) * (1 - x[3] / (2 * L) * Math.Sqrt(E / (4 * G)));
        return 1.10471 * Square(x[1]) * x[2] + 0.04811 * x[3] * x[4] * (L + x[2]);
    }
}
