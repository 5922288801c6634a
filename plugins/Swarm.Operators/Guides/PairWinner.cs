namespace Swarm.Operators.Guides;

[Component(
    "pair-winner",
    "The better personal best of one random pair that serves the whole batch, or the member's own if that is no worse.",
    Source = "Liu, Zhang, Tu, Expert Syst. Appl. 152, 2020"
)]
internal sealed class PairWinner : Guide
{
    private int _winner;

    public override void Prepare(Batch batch)
    {
        var group = batch.Group.Members;
        var first = batch.Random.Index(group.Length);
        var second = (first + 1 + batch.Random.Index(group.Length - 1)) % group.Length;
        _winner = batch.Population.PersonalBest.BestOf([group[first], group[second]]);
    }

    public override Row Pick(Batch batch, int member)
    {
        var bests = batch.Population.PersonalBest;
        return bests[bests.Fitness(_winner) < bests.Fitness(member) ? _winner : member];
    }
}
