namespace Swarm.Operators.Selections;

[Component(
    "tournament",
    "The best of a few random members. With several objectives, a contestant wins by dominating the one before.",
    Source = "Goldberg, Deb, Foundations of Genetic Algorithms 1, 1991"
)]
internal sealed class Tournament(Tournament.Options options, RunContext run) : Selection
{
    internal sealed record Options : DeckOptions
    {
        [Option("The number of contestants.", Min = 1, Max = 1000)]
        public int Size { get; init; } = 2;
    }

    private readonly Deck _deck = new(options, run);

    public override void Choose(Group pool, Points layer, Span<int> chosen)
    {
        var hasOneObjective = run.Space.Objectives == 1;
        _deck.Open(pool);
        foreach (ref var winner in chosen)
        {
            winner = _deck.Draw();
            for (var round = 1; round < options.Size; round++)
            {
                var rival = _deck.Draw();
                var wins = hasOneObjective
                    ? layer.Fitness(rival) < layer.Fitness(winner)
                    : layer.Dominates(rival, layer, winner);
                winner = wins ? rival : winner;
            }
        }
    }
}
