using Swarm.Problems.Bbob.Instances;
using static Swarm.Problems.Bbob.Functions.Transforms;

namespace Swarm.Problems.Bbob.Functions;

/// <summary>The 24 functions: each is some transforms, in the order that they act, and then a formula.</summary>
internal static class Suite
{
    public static IReadOnlyList<Function> Functions { get; } =
    [
        new(1, "Sphere", i => Chain([Shift(i.Optimum)], Textbook.Sphere)) { Cost = 0.3 },
        new(2, "Separable ellipsoid", i => Chain([Shift(i.Optimum), Oscillate], Ellipsoid(i))),
        new(
            3,
            "Separable Rastrigin",
            i => Chain([Shift(i.Optimum), Oscillate, Skew(i, 0.2), Scale(i.Stretches(10))], Textbook.Rastrigin)
        ),
        new(4, "Büche–Rastrigin", BuecheRastrigin) { SeedNumber = 3, Penalty = 100 },
        new(5, "Linear slope", i => Unimodal.Slope(i.Optimum, i.Stretches(100))) { Cost = 0.3 },
        new(6, "Attractive sector", i => Chain([Shift(i.Optimum), Map(i.Conditioned(10))], Unimodal.Sector(i.Optimum)))
        {
            Rotations = 1,
        },
        new(
            7,
            "Step ellipsoid",
            i => Chain([Shift(i.Optimum), Map(i.StretchedQ(10))], Unimodal.Steps(Map(i.R), i.Stretches(1e4)))
        )
        {
            Rotations = 2,
            Penalty = 1,
        },
        new(8, "Rosenbrock", Rosenbrock) { Cost = 0.5 },
        new(9, "Rotated Rosenbrock", i => Chain([RosenbrockMap(i)], z => Textbook.Rosenbrock(z, offset: 0.5)))
        {
            Rotations = 1,
            Cost = 0.5,
        },
        new(10, "Ellipsoid", i => Chain([Shift(i.Optimum), Map(i.R), Oscillate], Ellipsoid(i))) { Rotations = 1 },
        new(
            11,
            "Discus",
            i => Chain([Shift(i.Optimum), Map(i.R), Oscillate], Unimodal.Squares(i.Along(t => t == 0 ? 1e6 : 1)))
        )
        {
            Rotations = 1,
        },
        new(12, "Bent cigar", BentCigar) { Rotations = 2 },
        new(13, "Sharp ridge", i => Chain([Shift(i.Optimum), Map(i.Conditioned(10))], Unimodal.SharpRidge))
        {
            Rotations = 1,
            Cost = 0.5,
        },
        new(
            14,
            "Different powers",
            i => Chain([Shift(i.Optimum), Map(i.R)], Unimodal.Powers(i.Along(t => 2 + (4 * t))))
        )
        {
            Rotations = 1,
        },
        new(
            15,
            "Rastrigin",
            i =>
                Chain([Shift(i.Optimum), Map(i.R), Oscillate, Skew(i, 0.2), Map(i.Conditioned(10))], Textbook.Rastrigin)
        )
        {
            Rotations = 2,
            Cost = 4,
        },
        new(
            16,
            "Weierstrass",
            i => Chain([Shift(i.Optimum), Map(i.R), Oscillate, Map(i.Conditioned(0.01))], Multimodal.Weierstrass)
        )
        {
            Rotations = 2,
            Cost = 7,
            Penalty = 10,
            DividesPenalty = true,
        },
        new(17, "Schaffer F7", i => Schaffer(i, 10))
        {
            Rotations = 2,
            Cost = 4,
            Penalty = 10,
        },
        new(18, "Ill-conditioned Schaffer F7", i => Schaffer(i, 1000))
        {
            SeedNumber = 17,
            Rotations = 2,
            Cost = 4,
            Penalty = 10,
        },
        new(19, "Griewank–Rosenbrock", i => Chain([RosenbrockMap(i)], Multimodal.GriewankRosenbrock)) { Rotations = 1 },
        new(20, "Schwefel", Schwefel),
        new(21, "Gallagher's 101 peaks", i => Chain([Map(i.Q)], new Peaks(i, 101, 5, Math.Sqrt(1000)).Value))
        {
            Rotations = 1,
            Cost = 20,
            Penalty = 1,
        },
        new(22, "Gallagher's 21 peaks", i => Chain([Map(i.Q)], new Peaks(i, 21, 4.9, 1000).Value))
        {
            Rotations = 1,
            Cost = 5,
            Penalty = 1,
        },
        new(23, "Katsuura", i => Chain([Shift(i.Optimum), Map(i.Conditioned(100))], Multimodal.Katsuura(i.Dimension)))
        {
            Rotations = 1,
            Cost = 8,
            Penalty = 1,
        },
        new(24, "Lunacek's bi-Rastrigin", Lunacek) { Rotations = 1, Penalty = 1e4 },
    ];

    private static Kernel Ellipsoid(Instance i) => Unimodal.Squares(i.Stretches(1e12));

    private static Kernel BuecheRastrigin(Instance i)
    {
        double[] optimum = [.. i.Optimum.Select((x, j) => j % 2 == 0 ? Math.Abs(x) : x)];
        return Chain([Shift(optimum), Oscillate, Scale(i.Stretches(10)), SteepenEven], Textbook.Rastrigin);
    }

    private static double RosenbrockScale(Instance i) => Math.Max(1, Math.Sqrt(i.Dimension) / 8);

    private static Kernel Rosenbrock(Instance i) =>
        Chain(
            [Shift(Array.ConvertAll(i.Optimum, x => 0.75 * x)), Scale(i.Along(_ => RosenbrockScale(i)))],
            z => Textbook.Rosenbrock(z, offset: 1)
        );

    private static Transform RosenbrockMap(Instance i) =>
        Map(Array.ConvertAll(i.Q, entry => RosenbrockScale(i) * entry));

    private static Kernel BentCigar(Instance i) =>
        Chain(
            [Shift(i.OptimumFrom(i.SecondSeed)), Map(i.R), Skew(i, 0.5), Map(i.R)],
            Unimodal.Squares(i.Along(t => t == 0 ? 1 : 1e6))
        );

    private static Kernel Schaffer(Instance i, double condition) =>
        Chain([Shift(i.Optimum), Map(i.R), Skew(i, 0.5), Map(i.StretchedQ(condition))], Multimodal.Schaffer);

    private static Kernel Schwefel(Instance i)
    {
        var mirrors = Array.ConvertAll(Generators.Uniform(i.Dimension, i.Seed), u => u < 0.5 ? -2.0 : 2.0);
        return Chain([Scale(mirrors)], Multimodal.Schwefel(i.Stretches(10)));
    }

    private static Kernel Lunacek(Instance i)
    {
        var mirrors = Array.ConvertAll(Generators.Normal(i.Dimension, i.Seed), g => g < 0 ? -2.0 : 2.0);
        return Chain([Scale(mirrors)], Multimodal.Lunacek(i.Dimension, Map(i.Conditioned(100))));
    }
}
