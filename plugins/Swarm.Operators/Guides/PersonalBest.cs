namespace Swarm.Operators.Guides;

[Component(
    "personal-best",
    "The best position that the member has had, p.",
    Source = "Kennedy, Eberhart, IEEE ICNN 1995"
)]
internal sealed class PersonalBest : Guide
{
    public override Row Pick(Batch batch, int member) => batch.Population.PersonalBest[member];
}
