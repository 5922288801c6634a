namespace Swarm.Algorithms.Tests.Guides;

public sealed class ExemplarTests : IDisposable
{
    // The values are 20, 2, 40 and 34.
    private readonly Workbench _bench = new([4, 2], [1, 1], [-2, 6], [3, -5]);

    [Fact]
    public void A_coordinate_that_is_drawn_comes_from_the_winner_of_a_tournament()
    {
        _bench.Script([0.4, 0.1, 0.3, 0.6]);
        Assert.Equal([1, 6], _bench.Pick(_bench.Build<Guide>("{ use: exemplar, chance: 0.5 }"), 2));
    }

    [Fact]
    public void If_no_coordinate_is_drawn_a_random_one_is_borrowed()
    {
        _bench.Script([0.5, 0.5, 0.9, 0.8, 0.6]);
        Assert.Equal([-2, -5], _bench.Pick(_bench.Build<Guide>("{ use: exemplar, chance: 0 }"), 2));
    }

    [Theory, InlineData(false, 3), InlineData(true, 1)]
    public void Donors_come_from_the_group_or_from_all(bool fromAll, double expected)
    {
        var (guide, group) = (
            _bench.Build<Guide>($"{{ use: exemplar, chance: 0.5, from-all: {fromAll} }}"),
            new Group(_bench.Run)
        );
        group.Set([2, 3]);
        var batch = _bench.Begin(2).Part([2], group);
        _bench.Script([0.4, 0.3, 0.6, 0.6]);
        guide.Prepare(batch);
        Assert.Equal([expected, 6], guide.Pick(batch, 2).Values.ToArray());
    }

    [Theory, InlineData(false, 0.5, 5), InlineData(true, 1, 6)]
    public void It_follows_the_personal_bests_unless_it_is_frozen(bool frozen, double first, double second)
    {
        var guide = DrawnFromMember1($"frozen: {frozen}");
        Move(1, [0.5, 0]);
        Move(2, [-2, 5]);
        Assert.Equal([first, second], _bench.Pick(guide, 2));
    }

    // The moves fail, improve, are skipped, and then fail three times.
    [Theory]
    [
        InlineData("ages-by: failures-in-a-row", 5),
        InlineData("count-skipped: true", 4),
        InlineData("ages-by: failures", 4)
    ]
    [
        InlineData("ages-by: failures, count-skipped: true", 3),
        InlineData("ages-by: moves", 2),
        InlineData("ages-by: moves, last-use: true", 3)
    ]
    public void It_is_drawn_anew_at_the_gap(string options, int expected)
    {
        var guide = DrawnFromMember1($"gap: 2, {options}");
        double[][] moves =
        [
            [9, 9],
            [-2, 5],
            [11, 0],
            [9, 9],
            [9, 9],
            [9, 9],
        ];
        var made = 0;
        do
        {
            Move(2, moves[made++]);
            _bench.Script([0.4, 0.1, 0.1, 0.6]);
        } while (_bench.Pick(guide, 2)[0] != 4);

        Assert.Equal(expected, made);
    }

    [Theory, InlineData(false, 3), InlineData(true, 1)]
    public void Only_a_frozen_one_outlives_a_renumbering(bool frozen, double expected)
    {
        var guide = DrawnFromMember1($"frozen: {frozen}");
        _bench.Population.Keep([2, 3]);
        _bench.Script([0.4, 0.9, 0.9, 0.6]);
        Assert.Equal([expected, 6], _bench.Pick(guide, 0));
    }

    // Members 1, 0, 3, 2 immigrate with 1/16, 4/16, 9/16, 1 and emigrate as 9 : 4 : 1 : 0.
    [Theory]
    [InlineData(3, new[] { 0.56, 0.65, 0.57 }, 4, -5), InlineData(2, new[] { 0.99, 0.64, 0.99, 0.99 }, 1, -5)]
    [InlineData(1, new[] { 0.06, 0.1, 0.07, 0.9, 0.4 }, 1, -5)]
    public void Coordinates_migrate_from_good_members_to_poor_ones(
        int member,
        double[] draws,
        double first,
        double second
    )
    {
        _bench.Script(draws);
        Assert.Equal([first, second], _bench.Pick(_bench.Build<Guide>("migration-exemplar"), member));
    }

    public void Dispose() => _bench.Dispose();

    private Guide DrawnFromMember1(string options)
    {
        var guide = _bench.Build<Guide>($"{{ use: exemplar, chance: 0.5, {options} }}");
        _bench.Script([0.4, 0.3, 0.3, 0.6]);
        Assert.Equal([1, 6], _bench.Pick(guide, 2));
        return guide;
    }

    private void Move(int member, double[] point)
    {
        var batch = _bench.Begin(member);
        point.CopyTo(batch.Candidates[member].Values);
        batch.Repair(_bench.Build<BoundRule>("skip"));
        _bench.Settle("always");
    }
}
