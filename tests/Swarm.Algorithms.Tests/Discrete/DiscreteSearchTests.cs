using Swarm.Algorithms.Tests.LocalSearches;

namespace Swarm.Algorithms.Tests.Discrete;

public class DiscreteSearchTests
{
    [Theory]
    [InlineData("swap")]
    [InlineData("inversion")]
    [InlineData("insertion")]
    public void A_descent_tries_every_neighbour_of_a_permutation_and_nothing_else(string kind)
    {
        int[] start = [1, 2, 3, 4, 5, 6];
        var places = from i in Enumerable.Range(0, 6) from j in Enumerable.Range(0, 6) where i != j select (i, j);
        var expected = places.SelectMany(
            IEnumerable<IEnumerable<int>> (pair) =>
            {
                var (i, j) = pair;
                return kind switch
                {
                    "swap" =>
                    [
                        start.Select(
                            (item, k) =>
                                k == i ? start[j]
                                : k == j ? start[i]
                                : item
                        ),
                    ],
                    "inversion" => i < j
                        ?
                        [
                            [.. start[..i], .. Enumerable.Reverse(start[i..(j + 1)]), .. start[(j + 1)..]],
                        ]
                        : [],
                    _ => from length in Enumerable.Range(1, 3)
                         where Math.Max(i, j) + length <= 6
                         let rest = start[..i].Concat(start[(i + length)..])
                         from moved in new[] { start[i..(i + length)], Enumerable.Reverse(start[i..(i + length)]) }
                         select rest.Take(j).Concat(moved).Concat(rest.Skip(j)),
                };
            }
        );
        var seen = new List<string>();
        var flat = new TestProblem(
            Variable.Permutation("p", 6),
            (x, _) =>
            {
                seen.Add(string.Concat(x.ToArray()));
                return 0;
            }
        );

        Polished.By($"{{ use: neighbourhood-descent, moves: [{kind}] }}", flat, new double[6]);

        Assert.Equal(
            expected.Select(items => string.Concat(items)).Distinct().Order(),
            seen.Skip(1).Distinct().Order()
        );
    }

    [Theory]
    [InlineData("change", 1, 1)]
    [InlineData("exchange", 1, -1)]
    [InlineData("paired-step", 2, -1)]
    public void Only_a_move_of_two_variables_follows_a_constraint(string kind, double most, double best)
    {
        var problem = new TestProblem(
            [Variable.Binary("a"), Variable.Binary("b") with { Upper = most }],
            (x, h) =>
            {
                h[0] = x[0] + x[1] - 1;
                return x[0] - x[1];
            },
            equalities: 1
        );

        Assert.Equal(best, Polished.By($"{{ use: neighbourhood-descent, moves: [{kind}] }}", problem, [1, 0]).Value);
    }

    [Fact]
    public void The_linear_model_solves_linear_problems_with_one_evaluation_for_each_variable()
    {
        foreach (
            var one in new[]
            {
                DiscreteCase.JobsAsMatrix(),
                DiscreteCase.Knapsack(50, noise: 1000),
                DiscreteCase.Knapsack(50, noise: 0),
            }
        )
        {
            var count = one.Problem.Variables.Count;
            var result = Polished.By("linear-model", one.Problem, new double[count]);

            Assert.Equal((one.Optimum, 0, count + 1), (Math.Abs(result.Value), result.Violation, result.Evaluations));
        }
    }

    [Fact]
    public void The_linear_model_takes_uneven_values_names_and_points_that_fail()
    {
        // The cheapest that carry 10 are the pipes 2 and 3 in the second metal: 4 + 9 + 1. Two of 2.5 would fail.
        var problem = new TestProblem(
            [.. Variable.OneOf("pipe", 1, 2, 2.5, 3, 7).Repeat(2), Variable.OneOf("metal", "a", "b", "c")],
            (x, g) =>
            {
                g[0] = 10 - (2 * x[0]) - (2 * x[1]);
                return x[0] == 2.5 ? double.NaN : (x[0] * x[0]) + (x[1] * x[1]) + (x[2] == 2 ? 1 : 5);
            },
            inequalities: 1
        );

        Assert.Equal(14, Polished.By("linear-model", problem, [0, 0, 1]).Value);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_screen_finds_a_shorter_tour_with_the_same_evaluations(bool closed)
    {
        var tour = DiscreteCase.GridTour(6, closed);
        double Mean(string screen) =>
            Enumerable
                .Range(1, 3)
                .Average(seed =>
                    TestHost
                        .Run(
                            $"{{ population: {{ size: 1 }}, steps: [{{ use: hop, with: [displacement-mutation], "
                                + $"search: {{ use: neighbourhood-descent, screen: {screen} }} }}] }}",
                            tour.Problem,
                            8000,
                            (ulong)seed
                        )
                        .Value
                );

        Assert.True(Mean("true") < Mean("false"));
    }

    [Fact]
    public void Mixed_search_reaches_the_optimum_on_every_kind_of_variable() =>
        Assert.All(
            [
                DiscreteCase.JobsAsPermutation(),
                DiscreteCase.JobsAsMatrix(),
                DiscreteCase.Knapsack(50, noise: 1000, seed: 2),
                DiscreteCase.Plants(8),
                DiscreteCase.Queens(12),
            ],
            one => AssertNear(one, 1e-7, budget: 20_000)
        );

    [SkippableFact]
    public void Mixed_search_comes_within_a_per_cent_on_published_routes_with_a_part_of_its_budget()
    {
        var routes = DiscreteCase.Routes(Path.Combine(OutsideData.Reference, "routes")).ToList();

        Assert.Equal(8, routes.Count);
        Assert.All(
            routes,
            one => AssertNear(one, 0.01, budget: one.Problem.Variables.Count is 12 or 52 ? 60_000 : 15_000)
        );
    }

    private static void AssertNear(DiscreteCase one, double gap, long budget)
    {
        var result = TestHost.Run("mixed-search", one.Problem, budget);

        Assert.True(result.Feasible, one.Name);
        Assert.InRange(one.Gap(result.Value), 0, gap);
    }
}
