using Swarm.Operators.Fronts;

namespace Swarm.Operators.Selections;

[Component(
    "crowded-tournament",
    "Of two random members, the one that dominates the other, or else the one with the larger crowding distance in "
        + "its front.",
    Source = "Deb, Pratap, Agarwal, Meyarivan, IEEE Trans. Evol. Comput. 6(2), 2002"
)]
internal sealed class CrowdedTournament(CrowdedTournament.Options options, RunContext run) : Selection
{
    internal sealed record Options : DeckOptions
    {
        [Option("Whether the member of the better front wins, as in the paper, also where it does not dominate.")]
        public bool ByFront { get; init; }
    }

    private readonly Deck _deck = new(options, run);
    private readonly FrontSort _fronts = new(run);
    private readonly Crowding _crowding = new(run);
    private readonly Room<double> _distances = new();
    private readonly Room<int> _ranks = new();

    public override void Choose(Group pool, Points layer, Span<int> chosen)
    {
        var ranks = _ranks.For(layer.Count);
        var distances = Measure(pool, layer, ranks);
        _deck.Open(pool);
        foreach (ref var winner in chosen)
        {
            // Their order is random, so it serves as the coin.
            var (one, other) = (_deck.Draw(), _deck.Draw());
            var (lessCrowded, rival) = distances[one] >= distances[other] ? (one, other) : (other, one);
            var rivalWins = options.ByFront
                ? ranks[rival] < ranks[lessCrowded]
                : layer.Dominates(rival, layer, lessCrowded);
            winner = rivalWins ? rival : lessCrowded;
        }
    }

    private Span<double> Measure(Group pool, Points layer, Span<int> ranks)
    {
        var distances = _distances.For(layer.Count);
        _fronts.Sort(layer, pool.Members);
        for (var rank = 0; rank < _fronts.Count; rank++)
        {
            var front = _fronts[rank];
            var inFront = _crowding.Measure(layer, front);
            for (var place = 0; place < front.Length; place++)
            {
                (distances[front[place]], ranks[front[place]]) = (inFront[place], rank);
            }
        }

        return distances;
    }
}
