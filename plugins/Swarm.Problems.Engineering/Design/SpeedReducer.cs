namespace Swarm.Problems.Engineering.Design;

[Component(
    "design/speed-reducer",
    "The weight of Golinski's gearbox, with 11 inequalities.",
    Source = "Golinski, J. Mechanisms 5(3), 1970; with the constants of problem RC15 of " + Sources.Cec2020
)]
internal sealed class SpeedReducer : ConstrainedProblem
{
    public override IReadOnlyList<Variable> Variables { get; } =
    [
        new("face_width", 2.6, 3.6) { Unit = "cm" },
        new("tooth_module", 0.7, 0.8) { Unit = "cm" },
        new("pinion_teeth", 17, 28) { IsInteger = true },
        new("shaft1_length", 7.3, 8.3) { Unit = "cm" },
        new("shaft2_length", 7.3, 8.3) { Unit = "cm" },
        new("shaft1_diameter", 2.9, 3.9) { Unit = "cm" },
        new("shaft2_diameter", 5, 5.5) { Unit = "cm" },
    ];

    public override int Inequalities => 11;

    public override IReadOnlyList<string> ConstraintNames =>
        [
            "tooth bending stress",
            "tooth surface stress",
            "shaft 1 deflection",
            "shaft 2 deflection",
            "shaft 1 stress",
            "shaft 2 stress",
            "pinion size",
            "least face width",
            "greatest face width",
            "shaft 1 proportion",
            "shaft 2 proportion",
        ];

    public override double? BestKnown => 2994.42446576;

    public override double Cost => 39;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = 27 - x[1] * Square(x[2]) * x[3];
        g[2] = 397.5 - x[1] * Square(x[2]) * Square(x[3]);
        g[3] = 1.93 - x[2] * x[3] * Fourth(x[6]) / Cube(x[4]);
        g[4] = 1.93 - x[2] * x[3] * Fourth(x[7]) / Cube(x[5]);
        g[5] = 10 * Math.Sqrt(Square(745 * x[4] / (x[2] * x[3])) + 16.91e6) / Cube(x[6]) - 1100;
        g[6] = 10 * Math.Sqrt(Square(745 * x[5] / (x[2] * x[3])) + 157.5e6) / Cube(x[7]) - 850;
        g[7] = x[2] * x[3] - 40;
        g[8] = 5 - x[1] / x[2];
        g[9] = x[1] / x[2] - 12;
        g[10] = 1.5 * x[6] - x[4] + 1.9;
        g[11] = 1.1 * x[7] - x[5] + 1.9;
        return 0.7854 * x[1] * Square(x[2]) * (3.3333 * Square(x[3]) + 14.9334 * x[3] - 43.0934)
            - 1.508 * x[1] * (Square(x[6]) + Square(x[7]))
            + 7.477 * (Cube(x[6]) + Cube(x[7]))
            + 0.7854 * (x[4] * Square(x[6]) + x[5] * Square(x[7]));
    }
}
