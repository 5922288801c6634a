using Swarm.Hosting.Catalogues;

namespace Swarm.Algorithms.Tests.Recipes;

/// <summary>
/// What can be read off the points that a textbook recipe evaluates. tests/benchmarks/textbook compares their results
/// with those of other implementations.
/// </summary>
public class TextbookTests
{
    private const double Rounding = 1e-9;

    public static TheoryData<string> Names =>
        [
            .. """
                ga es simulated-annealing abc cuckoo firefly harmony aco-r bat tlbo jaya jde code shade bare-bones-pso
                spso-2011 cso ipop-de island-de
                """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
        ];

    [Theory, MemberData(nameof(Names))]
    public void Fits_30_lines_is_in_the_manual_and_has_no_component_named_after_it(string name)
    {
        var catalogue = TestHost.Host.Catalogue;
        Assert.InRange(File.ReadAllLines(catalogue.Find(Role.Algorithm, name).Recipe.Path).Length, 1, 30);
        Assert.Contains($"| `{name}` |", File.ReadAllText(Repository.PathOf("docs/recipes.md")));
        Assert.DoesNotContain(catalogue.Entries, entry =>
            entry.Type is not null && $"{entry.Name}-".StartsWith($"{name}-", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_harmony_without_pitch_or_chance_only_recombines_the_first_coordinates()
    {
        var points = Visited("harmony", "{ size: 5, recall: 1, adjust: 0 }", 60);
        Assert.All(points, point =>
            Assert.All(point.Index(), x => Assert.Contains(points[..5], first => first[x.Index] == x.Item))
        );
        Assert.Contains(points, point => !points[..5].Exists(first => first.SequenceEqual(point)));
    }

    [Fact]
    public void The_best_cuckoo_stays_and_full_discovery_moves_no_one()
    {
        var points = Visited("cuckoo", "{ size: 5, discovery: 1 }", 15);
        for (var k = 0; k < 5; k++)
        {
            Assert.Equal(points[k] == Best(points[..5]), points[k].SequenceEqual(points[5 + k]));
            Assert.Equal(Best([points[5 + k], points[k]]), points[10 + k]);
        }
    }

    [Fact]
    public void Ants_sample_around_the_best_with_its_mean_distance_from_the_others()
    {
        var points = Visited("aco-r", "{ size: 4, ants: 4000, spread: 0.01 }", 4004);
        var best = Best(points[..4]);
        var expected = 0.01 * points[..4].Sum(point => Math.Abs(point[0] - best[0])) / 3;
        var deviation = Math.Sqrt(points[4..].Average(point => (point[0] - best[0]) * (point[0] - best[0])));
        Assert.InRange(deviation / expected, 0.95, 1.05);
    }

    [Fact]
    public void A_bat_that_never_probes_flies_straight_away_from_the_best()
    {
        var points = Visited("bat", "{ size: 9, quickening: 0, frequency: 0.001 }", 10);
        var shares = points[9].Select((x, j) => (x - points[0][j]) / (points[0][j] - Best(points[..9])[j])).ToList();
        Assert.InRange(shares[0], Rounding, 0.001);
        Assert.All(shares, share => Assert.Equal(shares[0], share, Rounding));
    }

    [Fact]
    public void All_three_trials_of_a_member_start_from_its_old_position()
    {
        var points = Visited("code", "{ size: 30, crossover: { use: binomial-crossover, rate: 0 } }", 150);
        int Changes(double[] from, double[] to) => from.Zip(to).Count(pair => pair.First != pair.Second);
        for (var k = 0; k < 30; k++)
        {
            Assert.Equal((1, 1), (Changes(points[k], points[30 + k]), Changes(points[k], points[60 + k])));
            Assert.Equal(
                1,
                Changes(Best([.. Enumerable.Range(0, 4).Select(n => points[(30 * n) + k])]), points[120 + k])
            );
        }
    }

    [Fact]
    public void The_first_move_of_a_lone_standard_particle_heads_for_a_point_of_the_box()
    {
        var points = Visited("spso-2011", "{ size: 1, inertia: 0.25 }", 2, dimension: 500);
        var aims = points[1].Select((x, j) => points[0][j] + ((x - points[0][j]) / 0.25)).ToList();
        Assert.InRange(aims.Min(), -5 - Rounding, -4.8);
        Assert.InRange(aims.Max(), 2.8, 3 + Rounding);
    }

    private static double[] Best(List<double[]> points) => points.MinBy(point => TestProblem.SumOfSquares(point));

    private static List<double[]> Visited(string name, string parameters, int budget, int dimension = 4)
    {
        var points = new List<double[]>();
        double Note(ReadOnlySpan<double> x, Span<double> constraints)
        {
            points.Add(x.ToArray());
            return TestProblem.SumOfSquares(x);
        }

        TestHost.Run(name, new TestProblem(Variable.Box(dimension, -5, 3), Note), budget, parameters: parameters);
        return points;
    }
}
