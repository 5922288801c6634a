namespace Swarm.Hosting.Tests.Runs;

public class PopulationTests
{
    [Fact]
    public void Every_column_follows_its_member_when_the_population_shrinks_and_grows()
    {
        using var bench = new Workbench([1], [2], [3], [4]);
        var population = bench.Population;
        var column = population.AddColumn<int>();
        (column[1], column[2], column[3]) = (20, 30, 40);
        Workbench.Fill(population.Velocity, [-1], [-2], [-3], [-4]);

        population.Keep([3, 1]);
        population.Resize(3);

        Assert.Equal([20, 40, 0], [column[0], column[1], column[2]]);
        Assert.Equal(
            [
                [-2],
                [-4],
                [0],
            ],
            Workbench.Values(population.Velocity)
        );
        Assert.Equal([4, 16, double.PositiveInfinity], Enumerable.Range(0, 3).Select(population.PersonalBest.Value));
    }

    [Theory, InlineData(1), InlineData(9), InlineData(100), InlineData(384), InlineData(385), InlineData(2000)]
    public void Sorting_is_stable_and_the_best_stays_current(int size)
    {
        var random = new Random(size);
        foreach (var inequalities in new[] { 0, 1 })
        {
            var problem = new TestProblem(
                Variable.Box(1, -20, 20),
                (x, g) =>
                {
                    g.Fill(x[0] - 5);
                    return Math.Abs(x[0]);
                },
                inequalities
            );
            using var bench = new Workbench(
                problem,
                100_000,
                [.. Enumerable.Range(0, size).Select(_ => new double[] { random.Next(-20, 20) })]
            );
            var points = bench.Population.Position;
            for (var change = 0; change < 30; change++)
            {
                var order = Enumerable.Range(0, size).ToArray();
                var expected = order
                    .OrderBy(i => (inequalities * Math.Max(0, points[i].Values[0] - 5), Math.Abs(points[i].Values[0])))
                    .ToArray();
                points.Sort(order);
                Assert.Equal(expected, order);
                Assert.Equal(expected[0], points.Best);

                var member = change % 3 == 0 ? points.Best : random.Next(size);
                points[member].Values[0] = random.Next(-20, 20);
                bench.Run.Evaluate(points, [member]);
            }
        }
    }

    [Fact]
    public void Donors_differ_from_the_member_and_each_other_while_they_can()
    {
        using var bench = new Workbench([1], [2], [3], [4]);
        for (var trial = 0; trial < 50; trial++)
        {
            var batch = bench.Begin();
            Assert.Equal([0, 2, 3], Enumerable.Range(0, 3).Select(_ => batch.DrawDonor(1, [0, 1, 2, 3])).Order());
            Assert.InRange(batch.DrawDonor(1, [0, 1, 2, 3]), 0, 3);
        }
    }

    [Fact]
    public void A_local_search_gets_its_allowance_and_no_more()
    {
        using var bench = new Workbench([8]);
        Assert.True(bench.Run.Polish(new Halve(), bench.Population.PersonalBest, 0, 3));
        Assert.Equal(
            (4, 1.0, 1.0),
            (bench.Run.Evaluations, bench.Population.PersonalBest[0].Values[0], bench.Population.PersonalBest.Value(0))
        );
        Assert.False(bench.Run.Polish(new Halve(), bench.Population.PersonalBest, 0, 0));
        Assert.Equal(996, bench.Run.Remaining);
    }

    private sealed class Halve : LocalSearch
    {
        public override void Improve(RunContext run, Points start)
        {
            while (true)
            {
                start[0].Values[0] /= 2;
                run.Evaluate(start);
            }
        }
    }
}
