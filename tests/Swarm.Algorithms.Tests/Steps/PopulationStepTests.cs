namespace Swarm.Algorithms.Tests.Steps;

public class PopulationStepTests
{
    // It adds a random point of [−10, 10] to the parent, with one draw for that and one for whether to jump.
    private const string Jump = "{ use: box-jump, scale: 1 }";

    [Theory, InlineData("12"), InlineData("10.5"), InlineData("9"), InlineData("2")]
    public void Resize_keeps_the_best_in_their_order_and_the_first_of_equals(string size)
    {
        double[] points = [4, -9, 1, 9, 7, -4, 2, 8, -1, 6, -8, 5];
        var kept = (int)Math.Ceiling(double.Parse(size, System.Globalization.CultureInfo.InvariantCulture));
        var expected = points
            .Index()
            .OrderBy(point => Math.Abs(point.Item))
            .Take(kept)
            .OrderBy(point => point.Index)
            .Select(point => point.Item);
        Assert.Equal(expected, Positions($"{{ use: resize, to: {size} }}", points));
    }

    // The last member is drawn three times. From 8 it tries 6, then a step of 1, then one of −2.
    [Theory, InlineData("parent", 1, 5, 4), InlineData("oldest", 6, 6, 8)]
    public void A_steady_state_candidate_enters_at_once(string replace, double first, double second, double third) =>
        Assert.Equal(
            [first, second, third],
            Positions(
                $"{{ use: steady-state, with: {Jump}, replace: {replace}, batch: 8 }}",
                [1, 5, 8],
                [0.9, 0.9, 0.4, 0.5, 0.9, 0.55, 0.5, 0.4, 0.5]
            ),
            Close.Enough
        );

    // Both members are drawn, the second first. Its candidate, 1, overwrites the first member, whose own step of −2
    // starts from that unless they share a batch.
    [Theory, InlineData(1, -1), InlineData(2, 3)]
    public void The_candidates_of_a_steady_state_batch_start_from_one_state(int batch, double second) =>
        Assert.Equal(
            [1, second],
            Positions(
                $"{{ use: steady-state, with: {Jump}, replace: oldest, accept: always, batch: {batch} }}",
                [5, 8],
                [0.9, 0.1, 0.15, 0.5, 0.4, 0.5]
            ),
            Close.Enough
        );

    // The values 1 and 9 have weights exp(−0.2) and exp(−1.8), so the first has a probability of 0.832. Each try is a
    // step of −0.5.
    [Theory, InlineData(0.83, 0, 3), InlineData(0.84, 0.5, 2.5)]
    public void Boltzmann_parents_are_mostly_the_better_ones(double draw, double first, double second) =>
        Assert.Equal(
            [first, second],
            Positions(
                $"{{ use: steady-state, parents: boltzmann, with: {Jump} }}",
                [1, 3],
                [0.1, draw, 0.475, 0.5, 0.475, 0.5]
            ),
            Close.Enough
        );

    // In the group of the last two, a copy of 2 stands in for 9. It steps to 1 or to 3, while the other member steps to
    // 4.
    [Theory, InlineData(0.45, 1), InlineData(0.55, 9)]
    public void A_member_returns_unless_its_stand_in_improves(double draw, double expected)
    {
        using var bench = new Workbench([2], [9], [5]);
        var group = new Group(bench.Run);
        group.Set([1, 2]);
        bench.Script([draw, 0.5, 0.45, 0.5]);
        bench
            .Build<Step>($"{{ use: with-best, steps: {{ use: vary, with: {Jump}, accept: if-better }} }}")
            .Apply(group);
        Assert.Equal([2, expected, 4], Flat(bench.Population.Position), Close.Enough);
        Assert.Equal([2, expected, 4], Flat(bench.Population.PersonalBest), Close.Enough);
    }

    private static double[] Flat(Points layer) => [.. Workbench.Values(layer.Rows).SelectMany(row => row)];

    private static double[] Positions(string step, double[] points, double[] uniforms = null)
    {
        using var bench = new Workbench([.. points.Select(x => new[] { x })]);
        bench.Script(uniforms);
        bench.Build<Step>(step).Apply(bench.Population.All);
        return Flat(bench.Population.Position);
    }
}
