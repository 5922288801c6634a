namespace Swarm.Problems.Engineering.Design;

[Component(
    "design/refrigeration",
    "The cost of an industrial refrigeration system, with 15 inequalities.",
    Source = "Andrei, Nonlinear Optimization Applications Using the GAMS Technology, 2013; problem RC16 of "
        + Sources.Cec2020
)]
internal sealed class Refrigeration : ConstrainedProblem
{
    public override IReadOnlyList<Variable> Variables { get; } = Numbered((14, 0.001, 5));

    public override int Inequalities => 15;

    public override double? BestKnown => 0.0322130008841;

    public override double Cost => 220;

    protected override double Evaluate(Point x, Constraints g, Constraints h)
    {
        g[1] = 1.524 / x[7] - 1;
        g[2] = 1.524 / x[8] - 1;
        g[3] = 0.07789 * x[1] - 2 * x[9] / x[7] - 1;
        g[4] = 7.05305 * Square(x[1]) * x[10] / (x[2] * x[8] * x[9] * x[14]) - 1;
        g[5] = 0.0833 * x[14] / x[13] - 1;
        g[6] =
            47.136 * ScalarMath.Pow(x[2], 0.333) * x[12] / x[10]
            - 1.333 * x[8] * ScalarMath.Pow(x[13], 2.1195)
            + 62.08 * ScalarMath.Pow(x[8], 0.2) * ScalarMath.Pow(x[13], 2.1195) / (x[10] * x[12])
            - 1;
        g[7] = 0.04771 * ScalarMath.Pow(x[8], 1.8812) * x[10] * ScalarMath.Pow(x[12], 0.3424) - 1;
        g[8] = 0.0488 * ScalarMath.Pow(x[7], 1.893) * x[9] * ScalarMath.Pow(x[11], 0.316) - 1;
        g[9] = 0.0099 * x[1] / x[3] - 1;
        g[10] = 0.0193 * x[2] / x[4] - 1;
        g[11] = 0.0298 * x[1] / x[5] - 1;
        g[12] = 0.056 * x[2] / x[6] - 1;
        g[13] = 2 / x[9] - 1;
        g[14] = 2 / x[10] - 1;
        g[15] = x[12] / x[11] - 1;
        return 63098.88 * x[2] * x[4] * x[12]
            + 5441.5 * Square(x[2]) * x[12]
            + 115055.5 * ScalarMath.Pow(x[2], 1.664) * x[6]
            + 6172.27 * Square(x[2]) * x[6]
            + 63098.88 * x[1] * x[3] * x[11]
            + 5441.5 * Square(x[1]) * x[11]
            + 115055.5 * ScalarMath.Pow(x[1], 1.664) * x[5]
            + 6172.27 * Square(x[1]) * x[5]
            + 140.53 * x[1] * x[11]
            + 281.29 * x[3] * x[11]
            + 70.26 * Square(x[1])
            + 281.29 * x[1] * x[3]
            + 281.29 * Square(x[3])
            + 14437
                * Square(x[1])
                * x[7]
                * ScalarMath.Pow(x[8], 1.8812)
                * x[10]
                * ScalarMath.Pow(x[12], 0.3424)
                / (x[9] * x[14])
            + 20470.2 * Square(x[1]) * ScalarMath.Pow(x[7], 2.893) * ScalarMath.Pow(x[11], 0.316);
    }
}
