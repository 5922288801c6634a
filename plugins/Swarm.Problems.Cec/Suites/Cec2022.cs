using Swarm.Problems.Cec.Data;
using Swarm.Problems.Cec.Functions;
using static Swarm.Problems.Cec.Functions.BaseFunction;

namespace Swarm.Problems.Cec.Suites;

internal static class Cec2022
{
    private const string Report =
        "Kumar, Price, Mohamed, Hadi and Suganthan, technical report of the CEC 2022 competition on single "
        + "objective bound constrained optimization, 2021";

    public static Suite Define()
    {
        var data = Archives.At(
            "cec2022",
            "2022-SO-BO",
            "de20505283b76ec6bf17a2e8fc6052e655830691",
            "CEC2022.zip",
            "dd46b9efcfe79253c1dc0cb0f09c7f0ed0e24d5eb235ee14ca09be29f7def626"
        );
        var suite = new Suite(data, Report);
        int[] all = [2, 10, 20],
            official = [10, 20];

        suite.Add(1, 300, all, Zakharov);
        suite.Add(2, 400, all, Rosenbrock);

        // The program computes the rotation of F3 and the rounding of F4, and then uses neither.
        suite.Add(3, 600, all, SchafferF7.Unrotated);
        suite.Add(4, 800, all, Rastrigin);
        suite.Add(5, 900, all, Levy2022);

        // Each part has its share of the coordinates in tenths.
        suite.Add(6, 1800, official, new Hybrid((Cigar, 4), (HgBat, 4), (Rastrigin, 2)));
        suite.Add(
            7,
            2000,
            official,
            new Hybrid((HgBat, 1), (Katsuura, 2), (Ackley, 2), (Rastrigin, 2), (Schwefel, 1), (SchafferF7, 2))
        );
        suite.Add(
            8,
            2200,
            official,
            new Hybrid((Katsuura, 3), (HappyCat, 2), (GriewankRosenbrock, 2), (Schwefel, 1), (Ackley, 2))
        );

        // Each component has its σ, λ and β.
        suite.Add(
            9,
            2300,
            all,
            new Composition(
                (Rosenbrock, 10, 1, 0),
                (Elliptic, 20, 1e-6, 200),
                (Cigar, 30, 1e-26, 300),
                (Discus, 40, 1e-6, 100),
                (Elliptic.Unrotated, 50, 1e-6, 400)
            )
        );
        suite.Add(
            10,
            2400,
            all,
            new Composition((Schwefel.Unrotated, 20, 1, 0), (Rastrigin, 10, 1, 200), (HgBat, 10, 1, 100))
        );
        suite.Add(
            11,
            2600,
            all,
            new Composition(
                (SchafferF6, 20, 5e-4, 0),
                (Schwefel, 20, 1, 200),
                (Griewank, 30, 10, 300),
                (Rosenbrock, 30, 1, 400),
                (Rastrigin, 20, 10, 200)
            )
        );
        suite.Add(
            12,
            2700,
            all,
            new Composition(
                (HgBat, 10, 10, 0),
                (Rastrigin, 20, 10, 300),
                (Schwefel, 30, 2.5, 500),
                (Cigar, 40, 1e-26, 100),
                (Elliptic, 50, 1e-6, 400),
                (SchafferF6, 60, 5e-4, 200)
            )
        );
        return suite;
    }
}
