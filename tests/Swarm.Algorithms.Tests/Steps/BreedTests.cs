namespace Swarm.Algorithms.Tests.Steps;

public class BreedTests
{
    private const string Jump = "{ use: coordinate-jump, deviation: 0.05 }";

    // The parents are 5, 5 and 2, and the steps of −4.5, 1 and 1 give children at 0.5, 6 and 3.
    [
        Theory,
        InlineData("plus", new[] { 2, 0.5 }, new[] { 20, 50 }),
        InlineData("comma", new[] { 0.5, 3 }, new[] { 50, 20 })
    ]
    public void Children_inherit_their_parents_columns(string survival, double[] positions, int[] marks)
    {
        using var bench = new Workbench([5], [2]);
        var column = bench.Population.AddColumn<int>();
        (column[0], column[1]) = (50, 20);
        bench.Script([0.1, 0.1, 0.9], [-4.5, 1, 1]);
        bench
            .Build<Step>($"{{ use: breed, offspring: 3, with: {Jump}, survive: {survival} }}")
            .Apply(bench.Population.All);

        Assert.Equal(positions, Workbench.Values(bench.Population.Position.Rows).Select(row => row[0]));
        Assert.Equal(marks, new[] { column[0], column[1] });
        Assert.Equal(2 + 3, bench.Run.Evaluations);
    }

    [Fact]
    public void A_child_left_outside_the_box_never_survives()
    {
        using var bench = new Workbench([5]);
        bench.Script(normals: [100]);
        bench.Build<Step>($"{{ use: breed, with: {Jump}, bounds: skip, survive: comma }}").Apply(bench.Population.All);
        Assert.Equal(
            [
                [5],
            ],
            Workbench.Values(bench.Population.Position.Rows)
        );
    }

    // From 0, the children try 0.2 and 3, then 2.9 and −4. Rounded, the first repeats its parent and then its sibling.
    [Theory, InlineData(0, 0.2), InlineData(1, 2.9), InlineData(5, -4)]
    public void A_child_that_repeats_a_point_is_made_again(int retries, double expected)
    {
        var problem = new TestProblem([new("n", -10, 10) { IsInteger = true }], (x, _) => x[0]);
        using var bench = new Workbench(problem, 100, [0]);
        var unit = 1 / bench.Run.Space.Range.Values[0];
        bench.Script(normals: [.. new[] { 0.2, 3, 2.9, -4 }.Select(step => step * unit)]);
        bench
            .Build<Step>(
                "{ use: breed, offspring: 2, with: { use: coordinate-jump, deviation: 1 }, "
                    + $"survive: {{ use: comma, size: 2 }}, retries: {retries} }}"
            )
            .Apply(bench.Population.All);
        Assert.Equal(
            [expected, 3],
            Workbench.Values(bench.Population.Position.Rows).Select(row => row[0]),
            Close.Enough
        );
    }

    [Fact]
    public void A_run_that_ends_while_breeding_is_left_with_its_members()
    {
        using var bench = new Workbench(TestProblem.Sphere(1), 3, [5], [2]);
        var breed = bench.Build<Step>($"{{ use: breed, with: {Jump} }}");
        Assert.Equal("SearchEndedException", Record.Exception(() => breed.Apply(bench.Population.All)).GetType().Name);
        Assert.Equal(
            [
                [5],
                [2],
            ],
            Workbench.Values(bench.Population.Position.Rows)
        );
    }
}
