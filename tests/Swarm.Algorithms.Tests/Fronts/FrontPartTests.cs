using Swarm.Operators.Fronts;

namespace Swarm.Algorithms.Tests.Fronts;

public class FrontPartTests
{
    [Fact]
    public void Keys_sort_stably_however_they_are_spread()
    {
        var (random, sort) = (new Random(1), new KeySort());
        Func<double>[] draws =
        [
            random.NextDouble,
            () => random.Next(3),
            () => 7,
            () => Math.Exp(-700 * random.NextDouble()),
            () => double.MaxValue * ((2 * random.NextDouble()) - 1),
            () => random.Next(9) * double.Epsilon,
        ];
        foreach (
            var (draw, count) in draws.SelectMany(draw => new[] { 0, 1, 2, 30, 500 }.Select(count => (draw, count)))
        )
        {
            double[] keys = [.. Enumerable.Range(0, count).Select(_ => draw())];
            int[] items = [.. Enumerable.Range(0, count)],
                expected = [.. items.OrderBy(item => keys[item])];

            sort.Sort(keys, items);

            Assert.Equal(expected, items);
        }
    }

    // Few values make many ties.
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    public void Fronts_are_those_that_peeling_gives(int objectives)
    {
        var random = new Random(objectives);
        foreach (var values in new[] { 2, 5, 1000 })
        {
            var points = random.Points(120, objectives, draw => draw.Next(values));
            using var bench = Mirror.Of(points);
            var sort = new FrontSort(bench.Run);
            sort.Sort(bench.Population.Position, bench.Population.All.Members[50..]);
            sort.Sort(bench.Population.Position, bench.Population.All.Members);

            var left = Enumerable.Range(0, points.Length).ToList();
            for (var rank = 0; rank < sort.Count; rank++)
            {
                var front = left.FindAll(k => !left.Any(other => Pareto.Dominates(points[other], points[k])));
                Assert.Equal(front, sort[rank].ToArray().Order());
                left.RemoveAll(front.Contains);
            }

            Assert.Empty(left);
        }
    }

    [Theory]
    [InlineData("least-crowded")]
    [InlineData("{ use: reference-directions, directions: 3 }")]
    [InlineData("most-hypervolume")]
    public void Feasible_points_survive_first_then_the_less_violating_and_failed_ones_last(string survival)
    {
        using var bench = Mirror.Of([-60, 0], [-2, 0], [9, 9], [-1, 0], [8, 8]);

        Assert.Equal([2, 4], bench.Survivors(survival, 2));
        Assert.Equal([2, 3, 4], bench.Survivors(survival, 3));
        Assert.Equal([1, 2, 3, 4], bench.Survivors(survival, 4));
    }

    [Fact]
    public void Crowding_adds_the_gaps_between_neighbours_and_skips_a_constant_objective()
    {
        using var bench = Mirror.Of([0, 100, 5], [1, 40, 5], [3, 30, 5], [10, 0, 5]);

        Assert.Equal(
            [double.PositiveInfinity, 0.3 + 0.7, 0.9 + 0.4, double.PositiveInfinity],
            new Crowding(bench.Run).Measure(bench.Population.Position, [0, 1, 2, 3]).ToArray(),
            (a, b) => a == b || Math.Abs(a - b) < 1e-15
        );
    }

    // The gaps around the inner points are 4, 3.9, 2, 4.5 and 4.2. Once 5 is gone, that around 4 is 4.9.
    [Fact]
    public void Pruning_updates_the_distances_and_cutting_does_not()
    {
        using var bench = Mirror.Of([.. new[] { 0, 1.1, 4, 5, 6, 9.5, 10.2 }.Select(x => new[] { x, 11 - x })]);

        Assert.Equal([0, 1, 4, 5, 6], bench.Survivors("least-crowded", 5));
        Assert.Equal([0, 2, 4, 5, 6], bench.Survivors("{ use: least-crowded, prune: true }", 5));
    }

    [Theory]
    [InlineData(2, 100, 100)]
    [InlineData(3, 104, 91)]
    [InlineData(3, 3, 3)]
    [InlineData(8, 156, 120 + 36)]
    [InlineData(15, 135, 120 + 15)]
    public void Lattices_have_the_sizes_of_Deb_and_Jain(int objectives, int most, int count)
    {
        var lattice = SimplexLattice.Of(objectives, most);

        Assert.Equal(count, lattice.DistinctBy(w => string.Join(' ', w)).Count());
        Assert.All(lattice, w => Assert.Equal(1, w.Sum(), 1e-14));
    }

    [Theory]
    [InlineData(2, 50, 3)]
    [InlineData(3, 9, 13)]
    [InlineData(3, 28, 13)]
    [InlineData(3, 500, 13)]
    [InlineData(4, 60, 1)]
    public void The_walk_finds_the_nearest_direction(int objectives, int most, int neighbours)
    {
        using var bench = Mirror.Of([new double[objectives]]);
        var (directions, random) = (new Directions(bench.Run, most, neighbours), new Random(2));
        foreach (var f in random.Points(1000, objectives, draw => Math.Pow(draw.NextDouble(), 3)))
        {
            var least = Enumerable.Range(0, directions.Count).Min(direction => directions.Across(direction, f));

            Assert.Equal(
                least,
                directions.Across(directions.Nearest(f, guess: random.Next(directions.Count)), f),
                1e-9
            );
        }
    }

    // The extremes lie on the plane x/2 + y/4 + z/1000 = 1, and the last point gives room above its intercepts.
    [Fact]
    public void Objectives_are_scaled_by_the_intercepts_of_the_plane_through_the_extremes()
    {
        using var bench = Mirror.Of([1.8, 0.4, 0], [0, 3.6, 100], [0.2, 0, 900], [4, 8, 2000]);
        var (plane, scaled) = (new Hyperplane(3), new double[3]);

        plane.Update(bench.Population.Position, [0, 1, 2, 3], [0, 1, 2]);
        plane.Normalise([2, 4, 1000], scaled);

        Assert.All(scaled, value => Assert.Equal(1, value, 1e-12));
    }

    [Fact]
    public void Each_direction_keeps_its_nearest_point_whatever_the_units()
    {
        using var bench = Mirror.Of([.. new[] { 0.1, 0, 0.4, 0.52, 0.9, 1 }.Select(x => new[] { x, 1e5 * (1 - x) })]);

        Assert.Equal([1, 3, 5], bench.Survivors("{ use: reference-directions, directions: 3 }", 3));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void The_point_that_goes_leaves_the_most_hypervolume(int objectives)
    {
        var random = new Random(objectives);
        for (var trial = 0; trial < 12; trial++)
        {
            // On a sphere no point dominates another. Every other trial has ties and twins.
            double[][] points =
            [
                .. random
                    .Points(19, objectives, draw => trial % 2 == 0 ? draw.NextDouble() : 1 + draw.Next(9))
                    .Select(f => Array.ConvertAll(f, value => value / Math.Sqrt(f.Sum(x => x * x)))),
            ];
            using var bench = Mirror.Of(points);
            double[] reference =
            [
                .. Enumerable
                    .Range(0, objectives)
                    .Select(m => (11 * points.Max(f => f[m])) - (10 * points.Min(f => f[m]))),
            ];
            double Without(int k) => Pareto.Hypervolume([.. points[..k], .. points[(k + 1)..]], reference);

            var dropped = Enumerable.Range(0, 19).Except(bench.Survivors("most-hypervolume", 18)).Single();

            Assert.Equal(Enumerable.Range(0, 19).Max(Without), Without(dropped), 1e-10);
        }
    }

    [Fact]
    public void A_crowded_tournament_goes_to_the_dominating_and_then_to_the_less_crowded()
    {
        int Winner(int one, int other)
        {
            using var bench = Mirror.Of([0, 10], [1, 9], [2, 8], [10, 0], [3, 9]);
            var (selection, chosen) = (bench.Build<Selection>("crowded-tournament"), new int[1]);
            bench.Script(uniforms: [(one + 0.5) / 5, (other + 0.5) / 5]);
            selection.Choose(bench.Population.All, bench.Population.Position, chosen);
            return chosen[0];
        }

        Assert.Equal([2, 2, 1, 1, 4], [Winner(1, 2), Winner(2, 1), Winner(1, 4), Winner(4, 1), Winner(4, 0)]);
    }

    [Fact]
    public void The_archive_keeps_distinct_undominated_points_and_is_the_result()
    {
        using var bench = Mirror.Of([0, 9], [0, 9], [5, 6], [-1, 0]);
        bench.Build<Guide>("{ use: front-archive, capacity: 4 }");

        Workbench.Fill(bench.Begin().Candidates.Rows, [4, 5], [1, 8], [9, 0], [2, 7]);
        bench.Settle("always");

        Assert.Equal(
            [
                [0, 9],
                [2, 7],
                [4, 5],
                [9, 0],
            ],
            Workbench.Values(bench.Run.Result.Rows)
        );
    }

    // φ = 4.5 gives 2/(2 − 4.5 − 1.5).
    [Theory]
    [InlineData("[2, 2.5]", -0.5)]
    [InlineData("[2, 2]", 1)]
    public void Constriction_is_negative_past_four(string weights, double chi)
    {
        using var bench = new Workbench([0.0]);

        Assert.Equal(chi, bench.Build<Control>($"{{ use: constriction, of: {weights} }}").For(bench.Begin())[0]);
    }

    [Fact]
    public void Rebound_reverses_the_velocity_where_it_clamps()
    {
        using var bench = new Workbench([0.0, 0, 0]);
        var batch = bench.Begin();
        Workbench.Fill(batch.Candidates.Rows, [11, 3, -12]);
        Workbench.Fill(bench.Population.Velocity, [11, 3, -12]);

        batch.Repair(bench.Build<BoundRule>("rebound"));

        Assert.Equal([10, 3, -10], batch.Candidates[0].Values.ToArray());
        Assert.Equal([-11, 3, 12], bench.Population.Velocity[0].Values.ToArray());
    }
}
