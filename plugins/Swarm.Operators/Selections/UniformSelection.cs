namespace Swarm.Operators.Selections;

[Component("uniform", "Any member, with equal odds.")]
internal sealed class UniformSelection(DeckOptions options, RunContext run) : Selection
{
    private readonly Deck _deck = new(options, run);

    public override void Choose(Group pool, Points layer, Span<int> chosen)
    {
        _deck.Open(pool);
        foreach (ref var member in chosen)
        {
            member = _deck.Draw();
        }
    }
}
