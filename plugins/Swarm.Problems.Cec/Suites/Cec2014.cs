using Swarm.Problems.Cec.Data;
using Swarm.Problems.Cec.Functions;
using static Swarm.Problems.Cec.Functions.BaseFunction;

namespace Swarm.Problems.Cec.Suites;

internal static class Cec2014
{
    private const string Report =
        "Liang, Qu and Suganthan, technical report of the CEC 2014 competition on single objective real-parameter "
        + "optimization, 2013";

    public static Suite Define()
    {
        var data = Archives.At(
            "cec2014",
            "CEC2014",
            "98488087d590c29aaded9978ccfe2a356d10dd63",
            "cec14-c-code.zip",
            "1a210560398ca7a50be6adf1e5e90602222519ef23b6e31aba8847e109761876"
        );
        var suite = new Suite(data, Report);
        int[] all = [2, 10, 20, 30, 50, 100],
            from10 = [10, 20, 30, 50, 100];

        suite.Add(1, 100, all, Elliptic);
        suite.Add(2, 200, all, Cigar);
        suite.Add(3, 300, all, Discus);
        suite.Add(4, 400, all, Rosenbrock);
        suite.Add(5, 500, all, Ackley);
        suite.Add(6, 600, all, Weierstrass);
        suite.Add(7, 700, all, Griewank);
        suite.Add(8, 800, all, Rastrigin.Unrotated);
        suite.Add(9, 900, all, Rastrigin);
        suite.Add(10, 1000, all, Schwefel.Unrotated);
        suite.Add(11, 1100, all, Schwefel);
        suite.Add(12, 1200, all, Katsuura);
        suite.Add(13, 1300, all, HappyCat);
        suite.Add(14, 1400, all, HgBat);
        suite.Add(15, 1500, all, GriewankRosenbrock);
        suite.Add(16, 1600, all, SchafferF6);

        // Each part has its share of the coordinates in tenths.
        var f17 = new Hybrid((Schwefel, 3), (Rastrigin, 3), (Elliptic, 4));
        var f18 = new Hybrid((Cigar, 3), (HgBat, 3), (Rastrigin, 4));
        var f19 = new Hybrid((Griewank, 2), (Weierstrass, 2), (Rosenbrock, 3), (SchafferF6, 3));
        var f20 = new Hybrid((HgBat, 2), (Discus, 2), (GriewankRosenbrock, 3), (Rastrigin, 3));
        var f21 = new Hybrid((SchafferF6, 1), (HgBat, 2), (Rosenbrock, 2), (Schwefel, 2), (Elliptic, 3));
        var f22 = new Hybrid((Katsuura, 1), (HappyCat, 2), (GriewankRosenbrock, 2), (Schwefel, 2), (Ackley, 3));
        suite.Add(17, 1700, from10, f17);
        suite.Add(18, 1800, from10, f18);
        suite.Add(19, 1900, from10, f19);
        suite.Add(20, 2000, from10, f20);
        suite.Add(21, 2100, from10, f21);
        suite.Add(22, 2200, from10, f22);

        // Each component has its σ, λ and β.
        suite.Add(
            23,
            2300,
            all,
            new Composition(
                (Rosenbrock, 10, 1, 0),
                (Elliptic, 20, 1e-6, 100),
                (Cigar, 30, 1e-26, 200),
                (Discus, 40, 1e-6, 300),
                (Elliptic.Unrotated, 50, 1e-6, 400)
            )
        );
        suite.Add(
            24,
            2400,
            all,
            new Composition((Schwefel.Unrotated, 20, 1, 0), (Rastrigin, 20, 1, 100), (HgBat, 20, 1, 200))
        );
        suite.Add(
            25,
            2500,
            all,
            new Composition((Schwefel, 10, 0.25, 0), (Rastrigin, 30, 1, 100), (Elliptic, 50, 1e-7, 200))
        );
        suite.Add(
            26,
            2600,
            all,
            new Composition(
                (Schwefel, 10, 0.25, 0),
                (HappyCat, 10, 1, 100),
                (Elliptic, 10, 1e-7, 200),
                (Weierstrass, 10, 2.5, 300),
                (Griewank, 10, 10, 400)
            )
        );
        suite.Add(
            27,
            2700,
            all,
            new Composition(
                (HgBat, 10, 10, 0),
                (Rastrigin, 10, 10, 100),
                (Schwefel, 10, 2.5, 200),
                (Weierstrass, 20, 25, 300),
                (Elliptic, 20, 1e-6, 400)
            )
        );
        suite.Add(
            28,
            2800,
            all,
            new Composition(
                (GriewankRosenbrock, 10, 2.5, 0),
                (HappyCat, 20, 10, 100),
                (Schwefel, 30, 2.5, 200),
                (SchafferF6, 40, 5e-4, 300),
                (Elliptic, 50, 1e-6, 400)
            )
        );
        suite.Add(29, 2900, from10, new Composition((f17, 10, 1, 0), (f18, 30, 1, 100), (f19, 50, 1, 200)));
        suite.Add(30, 3000, from10, new Composition((f20, 10, 1, 0), (f21, 30, 1, 100), (f22, 50, 1, 200)));
        return suite;
    }
}
