namespace Swarm.Problems.Engineering.Design;

[Component(
    "design/spring",
    "The weight of a tension or compression spring.",
    Source = "Belegundu, PhD thesis, University of Iowa, 1982; Arora, Introduction to Optimum Design, 1989"
)]
internal sealed class Spring : ConstrainedProblem
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        new("wire_diameter", 0.05, 2) { Unit = "in" },
        new("coil_diameter", 0.25, 1.3) { Unit = "in" },
        new("active_coils", 2, 15),
    ];

    public override int Inequalities => 4;

    public override IReadOnlyList<string> ConstraintNames =>
        ["deflection", "shear stress", "surge frequency", "outer diameter"];

    public override double? BestKnown => 0.0126652327884;

    public override double Cost => 21;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = 1 - Cube(x[2]) * x[3] / (71785 * Fourth(x[1]));
        g[2] =
            (4 * Square(x[2]) - x[1] * x[2]) / (12566 * (Cube(x[1]) * x[2] - Fourth(x[1])))
            + 1 / (5108 * Square(x[1]))
            - 1;
        g[3] = 1 - 140.45 * x[1] / (Square(x[2]) * x[3]);
        g[4] = (x[1] + x[2]) / 1.5 - 1;
        return Square(x[1]) * x[2] * (x[3] + 2);
    }
}
