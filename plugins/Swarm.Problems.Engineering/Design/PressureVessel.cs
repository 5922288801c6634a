namespace Swarm.Problems.Engineering.Design;

[Component(
    "design/pressure-vessel",
    "The cost of a cylindrical vessel with hemispherical heads, from plates in sixteenths of an inch.",
    Source = "Sandgren, J. Mechanical Design 112(2), 1990; Kannan and Kramer, J. Mechanical Design 116(2), 1994"
)]
internal sealed class PressureVessel : ConstrainedProblem
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        new("shell_thickness", 1, 99) { Unit = "1/16 in", IsInteger = true },
        new("head_thickness", 1, 99) { Unit = "1/16 in", IsInteger = true },
        new("inner_radius", 10, 200) { Unit = "in" },
        new("length", 10, 200) { Unit = "in" },
    ];

    public override int Inequalities => 4;

    public override IReadOnlyList<string> ConstraintNames =>
        ["shell strength", "head strength", "volume", "length limit"];

    public override double? BestKnown => 6059.71433505;

    public override double Cost => 22;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        var shell = 0.0625 * Math.Round(x[1], MidpointRounding.AwayFromZero);
        var head = 0.0625 * Math.Round(x[2], MidpointRounding.AwayFromZero);
        g[1] = 0.0193 * x[3] - shell;
        g[2] = 0.00954 * x[3] - head;
        g[3] = 1296000 - Math.PI * Square(x[3]) * x[4] - 4.0 / 3 * Math.PI * Cube(x[3]);
        g[4] = x[4] - 240;
        return 0.6224 * shell * x[3] * x[4]
            + 1.7781 * head * Square(x[3])
            + 3.1661 * Square(shell) * x[4]
            + 19.84 * Square(shell) * x[3];
    }
}
