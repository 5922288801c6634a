namespace Swarm.Operators.Guides;

[Component(
    "global-best",
    "The best personal best of the whole population, g.",
    Source = "Kennedy, Eberhart, IEEE ICNN 1995"
)]
internal sealed class GlobalBest : Guide
{
    private int _best;

    public override void Prepare(Batch batch) => _best = batch.Population.PersonalBest.Best;

    public override Row Pick(Batch batch, int member) => batch.Population.PersonalBest[_best];
}
