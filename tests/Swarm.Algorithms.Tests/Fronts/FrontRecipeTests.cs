using Swarm.Results;

namespace Swarm.Algorithms.Tests.Fronts;

public class FrontRecipeTests
{
    public static TheoryData<string> Algorithms => [.. TestHost.ForFronts.Select(entry => entry.Name)];

    // The medians of pymoo 0.6.1.5 at these settings: NSGA-II on zdt1, and NSGA-III on dtlz2.
    [Theory]
    [InlineData("nsga-ii", "zdt/zdt1", 100, 0.869718)]
    [InlineData("moea-d", "zdt/zdt1", 100, 0.869718)]
    [InlineData("sms-emoa", "zdt/zdt1", 100, 0.869718)]
    [InlineData("gde3", "zdt/zdt1", 100, 0.869718)]
    [InlineData("smpso", "zdt/zdt1", 100, 0.869718)]
    [InlineData("nsga-iii", "dtlz/dtlz2", 92, 0.7441)]
    [InlineData("moea-d", "dtlz/dtlz2", 92, 0.7441)]
    public void Reaches_the_hypervolume_of_pymoo(string algorithm, string problem, int size, double theirs)
    {
        var result = TestHost.Run(algorithm, TestHost.Problem(problem), 250 * size, parameters: $"{{ size: {size} }}");

        Assert.InRange(result.Front.Count, 0.9 * size, size);
        Assert.InRange(Volume(Values(result), 1.1) / theirs, 0.997, 1.01);
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Follows_a_front_on_constraints_with_feasible_points_only(string algorithm)
    {
        using var tnk = new Evaluator("multi/tnk");
        var result = TestHost.Run(algorithm, TestHost.Problem("multi/tnk"), 6_050, parameters: "{ size: 40 }");

        Assert.InRange(result.Front.Count, 15, 40);
        Assert.InRange(
            Volume(Values(result), 1.1) / Volume(tnk.Problem.TrueFront.Select(f => f.ToArray()), 1.1),
            0.93,
            1
        );
        Assert.All(Values(result), f =>
            Assert.True((f[0] * f[0]) + (f[1] * f[1]) + 1e-14 >= 1 + (0.1 * Math.Cos(16 * Math.Atan2(f[0], f[1]))))
        );
    }

    // On the front the order is sorted, the metal is the second, the real is 0.3, and any number of bits is set.
    [Theory, MemberData(nameof(Algorithms))]
    public void Finds_the_whole_front_of_every_kind_of_variable(string algorithm)
    {
        var problem = new TestProblem(
            [
                .. Variable.Binary("bit").Repeat(10),
                .. Variable.Permutation("p", 7),
                Variable.OneOf("metal", "a", "b", "c"),
                new("real", 0, 1),
            ],
            (x, second) =>
            {
                var (ones, faults) = (0.0, (x[17] == 2 ? 0 : 1) + Math.Abs(x[18] - 0.3));
                for (var j = 0; j < 17; j++)
                {
                    (ones, faults) = j < 10 ? (ones + x[j], faults) : (ones, faults + Math.Abs(x[j] - (j - 9)));
                }

                second[0] = 10 - ones + faults;
                return ones + faults;
            },
            objectives: 2
        );

        var front = Values(TestHost.Run(algorithm, problem, 12_000, parameters: "{ size: 30 }"));

        Assert.Equal(Enumerable.Range(0, 11), front.Where(f => f.Sum() < 10.5).Select(f => (int)f[0]).Distinct());
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Gives_the_same_points_whatever_the_units_of_the_objectives(string algorithm)
    {
        IEnumerable<double> Search(double unit) =>
            TestHost
                .Run(
                    algorithm,
                    new TestProblem(
                        Variable.Box(4, 0, 1),
                        (x, rest) =>
                        {
                            (rest[0], rest[1]) = (unit * (x[1] + x[3]), (2 - x[0] - x[1] + x[2]) / unit);
                            return x[0] + x[2];
                        },
                        objectives: 3
                    ),
                    600,
                    parameters: "{ size: 28 }"
                )
                .Front.SelectMany(point => point.Point);

        Assert.Equal(Search(1), Search(1L << 40));
    }

    [Theory, MemberData(nameof(Algorithms))]
    public void Takes_fifteen_objectives_or_says_what_does(string algorithm)
    {
        RunResult Search() => TestHost.Run(algorithm, TestHost.Problem("{ use: dtlz/dtlz2, objectives: 15 }"), 1000);

        if (algorithm == "sms-emoa")
        {
            Assert.Contains("Use nsga-iii", Assert.Throws<InputException>(Search).Message, StringComparison.Ordinal);
        }
        else
        {
            Assert.InRange(Search().Front.Count, 2, 100);
        }
    }

    [Theory]
    [InlineData("nsga-iii", "dtlz/dtlz2", "{ size: 2 }", "at least as many directions")]
    [InlineData("moea-d", "dtlz/dtlz2", "{ size: 2 }", "at least as many directions")]
    [InlineData("ga", "classic/sphere", "{ survive: least-crowded }", "the problem has one")]
    public void A_setting_that_cannot_work_is_refused_before_the_run(
        string algorithm,
        string problem,
        string parameters,
        string cause
    ) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<InputException>(() =>
                    TestHost.Request(algorithm, TestHost.Problem(problem), 1000, parameters: parameters)
                )
                .Message,
            StringComparison.Ordinal
        );

    private static List<double[]> Values(RunResult result) => [.. result.Front.Select(point => point.Values.ToArray())];

    private static double Volume(IEnumerable<double[]> points, double reference) =>
        Pareto.Hypervolume([.. points], [.. points.First().Select(_ => reference)]);
}
