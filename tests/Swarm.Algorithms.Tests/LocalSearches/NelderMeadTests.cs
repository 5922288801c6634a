namespace Swarm.Algorithms.Tests.LocalSearches;

public class NelderMeadTests
{
    // SciPy 1.10's minimize(method='Nelder-Mead') with adaptive=True, from the simplex x₀, x₀ + eⱼ.
    [Fact]
    public void Visits_the_points_that_SciPy_does()
    {
        var seen = Visits(
            (x, _) => Math.Pow(x[0] - 1, 2) + (3 * Math.Pow(x[1] - 2, 2)) + (5 * Math.Abs(x[2] + 1)) + (x[0] * x[1]),
            [3, -2, 4],
            59
        );

        Numbers.Near([3.666666666666667, -1.3333333333333335, 3], seen[4]);
        Numbers.Near([2.4444444444444455, -0.8888888888888893, 3.333333333333333], seen[5]);
        Numbers.Near([-0.08935410743955348, 1.9130912234011137, -0.5831922215734993], seen[29], 1e-10);
        Numbers.Near([-0.21336244846526548, 2.300533448676855, -0.9433169365025476], seen[59], 1e-10);
    }

    // The simplex is (0, 0), (1, 0), (0, 1), in that order of value, and every other point is worse.
    [Fact]
    public void Shrinks_towards_the_best_when_reflection_and_contraction_fail()
    {
        var seen = Visits((x, _) => x is [0, 0] or [1, 0] or [0, 1] ? x[0] + (2 * x[1]) : 9, [0, 0], 6);

        Assert.Equal(
            [
                [1, -1],
                [0.25, 0.5],
                [0.5, 0],
                [0, 0.5],
            ],
            seen[3..]
        );
    }

    private static List<double[]> Visits(Objective objective, double[] start, int budget)
    {
        var seen = new List<double[]>();
        Polished.By(
            "nelder-mead",
            new TestProblem(
                Variable.Box(start.Length, -10, 10),
                (x, g) =>
                {
                    seen.Add(x.ToArray());
                    return objective(x, g);
                }
            ),
            start,
            budget
        );
        return seen;
    }
}
