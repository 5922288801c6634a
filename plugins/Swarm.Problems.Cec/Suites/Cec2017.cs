using Swarm.Problems.Cec.Data;
using Swarm.Problems.Cec.Functions;
using static Swarm.Problems.Cec.Functions.BaseFunction;

namespace Swarm.Problems.Cec.Suites;

/// <summary>
/// Numbered 1 to 30 as in the program and most papers. The final report drops F2 and renumbers the rest.
/// </summary>
internal static class Cec2017
{
    private const string Report =
        "Awad, Ali, Suganthan, Liang and Qu, technical report of the CEC 2017 competition on single objective "
        + "real-parameter optimization, 2016";

    public static Suite Define()
    {
        var data = Archives.At(
            "cec2017",
            "CEC2017-BoundContrained",
            "2c54cad22f015e803edb09ea86d4c961f5bab644",
            "CEC17_fast_pow-C++.zip",
            "51e7f55dc5cddf263ec128771dee1db6a2d0e2816b3d650160eb51960f269a1e"
        );
        var suite = new Suite(data, Report);
        int[] all = [2, 10, 20, 30, 50, 100],
            from10 = [10, 20, 30, 50, 100],
            official = [10, 30, 50, 100];

        suite.Add(1, 100, all, Cigar);
        suite.Add(2, 200, all, SumOfPowers, withdrawn: true);
        suite.Add(3, 300, all, Zakharov);
        suite.Add(4, 400, all, Rosenbrock);
        suite.Add(5, 500, all, Rastrigin);

        // The program computes the rotation of F6 and the rounding of F8, and then uses neither.
        suite.Add(6, 600, all, SchafferF7.Unrotated);
        suite.Add(7, 700, all, new Lunacek());
        suite.Add(8, 800, all, Rastrigin);
        suite.Add(9, 900, all, Levy2017);
        suite.Add(10, 1000, all, Schwefel);

        // Each part has its share of the coordinates in tenths.
        var f15 = new Hybrid((Cigar, 2), (HgBat, 2), (Rastrigin, 3), (Rosenbrock, 3));
        var f16 = new Hybrid((SchafferF6, 2), (HgBat, 2), (Rosenbrock, 3), (Schwefel, 3));
        var f17 = new Hybrid((Katsuura, 1), (Ackley, 2), (GriewankRosenbrock, 2), (Schwefel, 2), (Rastrigin, 3));
        var f18 = new Hybrid((Elliptic, 2), (Ackley, 2), (Rastrigin, 2), (HgBat, 2), (Discus, 2));
        var f19 = new Hybrid((Cigar, 2), (Rastrigin, 2), (GriewankRosenbrock, 2), (Weierstrass, 2), (SchafferF6, 2));
        suite.Add(11, 1100, official, new Hybrid((Zakharov, 2), (Rosenbrock, 4), (Rastrigin, 4)));
        suite.Add(12, 1200, official, new Hybrid((Elliptic, 3), (Schwefel, 3), (Cigar, 4)));
        suite.Add(13, 1300, official, new Hybrid((Cigar, 3), (Rosenbrock, 3), (new Lunacek(), 4)));
        suite.Add(14, 1400, official, new Hybrid((Elliptic, 2), (Ackley, 2), (SchafferF7, 2), (Rastrigin, 4)));
        suite.Add(15, 1500, official, f15);
        suite.Add(16, 1600, official, f16);
        suite.Add(17, 1700, official, f17);
        suite.Add(18, 1800, official, f18);
        suite.Add(19, 1900, official, f19);
        suite.Add(
            20,
            2000,
            from10,
            new Hybrid((HgBat, 1), (Katsuura, 1), (Ackley, 2), (Rastrigin, 2), (Schwefel, 2), (SchafferF7, 2))
        );

        // Each component has its σ, λ and β.
        suite.Add(
            21,
            2100,
            all,
            new Composition((Rosenbrock, 10, 1, 0), (Elliptic, 20, 1e-6, 100), (Rastrigin, 30, 1, 200))
        );
        suite.Add(
            22,
            2200,
            all,
            new Composition((Rastrigin, 10, 1, 0), (Griewank, 20, 10, 100), (Schwefel, 30, 1, 200))
        );
        suite.Add(
            23,
            2300,
            all,
            new Composition(
                (Rosenbrock, 10, 1, 0),
                (Ackley, 20, 10, 100),
                (Schwefel, 30, 1, 200),
                (Rastrigin, 40, 1, 300)
            )
        );
        suite.Add(
            24,
            2400,
            all,
            new Composition(
                (Ackley, 10, 10, 0),
                (Elliptic, 20, 1e-6, 100),
                (Griewank, 30, 10, 200),
                (Rastrigin, 40, 1, 300)
            )
        );
        suite.Add(
            25,
            2500,
            all,
            new Composition(
                (Rastrigin, 10, 10, 0),
                (HappyCat, 20, 1, 100),
                (Ackley, 30, 10, 200),
                (Discus, 40, 1e-6, 300),
                (Rosenbrock, 50, 1, 400)
            )
        );
        suite.Add(
            26,
            2600,
            all,
            new Composition(
                (SchafferF6, 10, 5e-4, 0),
                (Schwefel, 20, 1, 100),
                (Griewank, 20, 10, 200),
                (Rosenbrock, 30, 1, 300),
                (Rastrigin, 40, 10, 400)
            )
        );
        suite.Add(
            27,
            2700,
            all,
            new Composition(
                (HgBat, 10, 10, 0),
                (Rastrigin, 20, 10, 100),
                (Schwefel, 30, 2.5, 200),
                (Cigar, 40, 1e-26, 300),
                (Elliptic, 50, 1e-6, 400),
                (SchafferF6, 60, 5e-4, 500)
            )
        );
        suite.Add(
            28,
            2800,
            all,
            new Composition(
                (Ackley, 10, 10, 0),
                (Griewank, 20, 10, 100),
                (Discus, 30, 1e-6, 200),
                (Rosenbrock, 40, 1, 300),
                (HappyCat, 50, 1, 400),
                (SchafferF6, 60, 5e-4, 500)
            )
        );
        suite.Add(29, 2900, official, new Composition((f15, 10, 1, 0), (f16, 30, 1, 100), (f17, 50, 1, 200)));
        suite.Add(30, 3000, official, new Composition((f15, 10, 1, 0), (f18, 30, 1, 100), (f19, 50, 1, 200)));
        return suite;
    }
}
