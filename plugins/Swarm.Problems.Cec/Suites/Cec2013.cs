using Swarm.Problems.Cec.Data;
using Swarm.Problems.Cec.Functions;
using static Swarm.Problems.Cec.Functions.BaseFunction;

namespace Swarm.Problems.Cec.Suites;

internal static class Cec2013
{
    private const string Report =
        "Liang, Qu, Suganthan and Hernández-Díaz, technical report of the CEC 2013 special session on "
        + "real-parameter optimization, 2013";

    public static Suite Define()
    {
        var data = Archives.At(
            "cec2013",
            "CEC2013",
            "d087389fded052af4f127b23efaeb13120b7ea15",
            "cec13-c-code.zip",
            "b69e44417fb4107223cf62fe51e2aa3394925a2a7c5ed263b83928679a73c409"
        );
        var suite = new Suite(data, Report) { SharesFiles = true };
        int[] all = [2, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
        Pipeline elliptic = Pipeline.Oscillated(Elliptic),
            discus = Pipeline.Oscillated(Discus);
        Pipeline cigar = Pipeline.Skewed(Cigar, alpha: 1),
            schafferF6 = Pipeline.Skewed(SchafferF6, alpha: 1);
        Pipeline schafferF7 = Pipeline.Skewed(SchafferF7, alpha: 10),
            weierstrass = Pipeline.Skewed(Weierstrass, alpha: 10);
        Pipeline griewank = Pipeline.Stretched(Griewank, alpha: 100),
            schwefel = Pipeline.Stretched(Schwefel, alpha: 10);
        Pipeline rastrigin = Pipeline.Rastrigin(stepped: false),
            stepRastrigin = Pipeline.Rastrigin(stepped: true);
        Pipeline katsuura = Pipeline.StretchedAndTurned(Katsuura, alpha: 100),
            lunacek = Pipeline.BiRastrigin();
        var ackley = Pipeline.Skewed(
            new BaseFunction(Ackley.Name, Ackley.Scale, 1.5, _ => Distortions.AckleyOfSkewed),
            alpha: 10
        );

        suite.Add(1, -1400, all, Sphere.Unrotated);
        suite.Add(2, -1300, all, elliptic);
        suite.Add(3, -1200, all, cigar);
        suite.Add(4, -1100, all, discus);
        suite.Add(5, -1000, all, DifferentPowers.Unrotated);
        suite.Add(6, -900, all, Rosenbrock);
        suite.Add(7, -800, all, schafferF7);
        suite.Add(8, -700, all, ackley);
        suite.Add(9, -600, all, weierstrass);
        suite.Add(10, -500, all, griewank);
        suite.Add(11, -400, all, rastrigin.Unrotated);
        suite.Add(12, -300, all, rastrigin);
        suite.Add(13, -200, all, stepRastrigin);
        suite.Add(14, -100, all, schwefel.Unrotated);
        suite.Add(15, 100, all, schwefel);
        suite.Add(16, 200, all, katsuura);
        suite.Add(17, 300, all, lunacek.Unrotated);
        suite.Add(18, 400, all, lunacek);

        // The program computes the rotation, and then does not use it.
        suite.Add(19, 500, all, GriewankRosenbrock.Unrotated);
        suite.Add(20, 600, all, schafferF6);

        // Each component has its σ, λ and β.
        suite.Add(
            21,
            700,
            all,
            new Composition(
                (Rosenbrock, 10, 1, 0),
                (DifferentPowers, 20, 1e-6, 100),
                (cigar, 30, 1e-26, 200),
                (discus, 40, 1e-6, 300),
                (Sphere.Unrotated, 50, 0.1, 400)
            )
        );
        suite.Add(
            22,
            800,
            all,
            new Composition(
                (schwefel.Unrotated, 20, 1, 0),
                (schwefel.Unrotated, 20, 1, 100),
                (schwefel.Unrotated, 20, 1, 200)
            )
        );
        suite.Add(23, 900, all, new Composition((schwefel, 20, 1, 0), (schwefel, 20, 1, 100), (schwefel, 20, 1, 200)));
        suite.Add(
            24,
            1000,
            all,
            new Composition((schwefel, 20, 0.25, 0), (rastrigin, 20, 1, 100), (weierstrass, 20, 2.5, 200))
        );
        suite.Add(
            25,
            1100,
            all,
            new Composition((schwefel, 10, 0.25, 0), (rastrigin, 30, 1, 100), (weierstrass, 50, 2.5, 200))
        );
        suite.Add(
            26,
            1200,
            all,
            new Composition(
                (schwefel, 10, 0.25, 0),
                (rastrigin, 10, 1, 100),
                (elliptic, 10, 1e-7, 200),
                (weierstrass, 10, 2.5, 300),
                (griewank, 10, 10, 400)
            )
        );
        suite.Add(
            27,
            1300,
            all,
            new Composition(
                (griewank, 10, 100, 0),
                (rastrigin, 10, 10, 100),
                (schwefel, 10, 2.5, 200),
                (weierstrass, 20, 25, 300),
                (Sphere.Unrotated, 20, 0.1, 400)
            )
        );
        suite.Add(
            28,
            1400,
            all,
            new Composition(
                (GriewankRosenbrock.Unrotated, 10, 2.5, 0),
                (schafferF7, 20, 2.5e-3, 100),
                (schwefel, 30, 2.5, 200),
                (schafferF6, 40, 5e-4, 300),
                (Sphere.Unrotated, 50, 0.1, 400)
            )
        );
        return suite;
    }
}
