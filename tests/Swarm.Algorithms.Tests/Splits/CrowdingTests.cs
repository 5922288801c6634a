namespace Swarm.Algorithms.Tests.Splits;

public sealed class CrowdingTests : IDisposable
{
    // The values 0, 1, 4, 9 and 25 have the sparseness 0, 4/3, 4.8, 6.56 and 0, and so the order 0, 4, 1, 2, 3.
    private readonly Workbench _bench = new([0], [1], [2], [3], [5]);

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void The_most_crowded_learn_most_often()
    {
        var split = _bench.Build<Split>("by-crowding");
        _bench.Script(uniforms: [0.5, 0.5, 0.5, 0.5, 0.5]);
        Assert.Equal([0, 4], _bench.Divide(split)[0]);
    }

    [Theory]
    [InlineData(1, new[] { 2.0, 3 })]
    [InlineData(2, new[] { 3.0 })]
    [InlineData(3, new[] { 3.0 })]
    [InlineData(4, new[] { 1.0, 2, 3 })]
    public void A_member_looks_at_the_sparser_ones(int member, double[] expected)
    {
        var guide = _bench.Build<Guide>("sparser-member");
        Assert.Equal(expected, Enumerable.Range(0, 60).Select(_ => _bench.Pick(guide, member)[0]).Distinct().Order());
    }

    [Theory]
    [InlineData(2, 3)]
    [InlineData(3, 2)]
    [InlineData(50, 1)]
    public void Each_loser_of_a_contest_looks_at_a_better_winner(int size, int contests)
    {
        var (split, guide) = (
            _bench.Build<Split>($"{{ use: contests, size: {size} }}"),
            _bench.Build<Guide>("opponent")
        );
        for (var round = 0; round < 20; round++)
        {
            var groups = _bench.Divide(split);
            var winners = groups[0].Select(winner => _bench.Population.Position[winner].Values[0]).ToList();
            Assert.Equal((contests, 5 - contests), (groups[0].Length, groups[1].Length));
            foreach (var loser in groups[1])
            {
                Assert.Contains(_bench.Pick(guide, loser)[0], winners);
                Assert.True(_bench.Pick(guide, loser)[0] < _bench.Population.Position[loser].Values[0]);
            }
        }
    }
}
