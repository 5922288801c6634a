namespace Swarm.Operators.Selections;

/// <summary>The option of every selection that draws members with equal odds.</summary>
internal record DeckOptions
{
    [Option("Whether members are dealt from shuffles of the group, so that all come up equally often.")]
    public bool Shuffled { get; init; }
}

/// <summary>Draws members with equal odds: independently, or like cards.</summary>
internal sealed class Deck(DeckOptions options, RunContext run)
{
    private int[] _cards = [];
    private int _count;
    private int _left;

    public void Open(Group pool)
    {
        if (_cards.Length < pool.Count)
        {
            _cards = new int[2 * pool.Count];
        }

        pool.Members.CopyTo(_cards);
        (_count, _left) = (pool.Count, pool.Count);
    }

    public int Draw()
    {
        if (!options.Shuffled)
        {
            return _cards[run.Random.Index(_count)];
        }

        _left = _left == 0 ? _count : _left;
        var place = run.Random.Index(_left--);
        (_cards[place], _cards[_left]) = (_cards[_left], _cards[place]);
        return _cards[_left];
    }
}
