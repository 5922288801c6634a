namespace Swarm.Operators.Guides;

[Component(
    "undominated-best",
    "The member's own best under several objectives: each position replaces it, unless it dominates that position.",
    Source = "Nebro, Durillo, García-Nieto, Coello, Luna, Alba, IEEE MCDM 2009"
)]
internal sealed class UndominatedBest(RunContext run) : Guide
{
    private readonly Points _bests = run.Population.AddLayer();

    public override void Prepare(Batch batch)
    {
        var positions = batch.Population.Position;
        foreach (var member in batch.Members)
        {
            if (!_bests.Dominates(member, positions, member))
            {
                _bests.Copy(member, positions, member);
            }
        }
    }

    public override Row Pick(Batch batch, int member) => _bests[member];
}
