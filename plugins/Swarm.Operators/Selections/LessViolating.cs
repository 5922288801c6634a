namespace Swarm.Operators.Selections;

[Component(
    "less-violating",
    "Of two random members, the one that violates the constraints less. Without constraints it is any member.",
    Source = "Jain, Deb, IEEE Trans. Evol. Comput. 18(4), 2014"
)]
internal sealed class LessViolating(DeckOptions options, RunContext run) : Selection
{
    private readonly Deck _deck = new(options, run);

    public override void Choose(Group pool, Points layer, Span<int> chosen)
    {
        _deck.Open(pool);
        foreach (ref var winner in chosen)
        {
            var (one, other) = (_deck.Draw(), _deck.Draw());
            winner = layer.Violation(other) < layer.Violation(one) ? other : one;
        }
    }
}
