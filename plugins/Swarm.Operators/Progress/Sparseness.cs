namespace Swarm.Operators.Progress;

/// <summary>
/// Orders members by how far and how evenly their neighbours in value lie: with gaps a and b to these, the sparseness
/// is (a + b)·min(a, b)/max(a, b). The best and the worst have 0.
/// </summary>
internal sealed class Sparseness(RunContext run)
{
    private readonly Group _ordered = new(run);
    private readonly Column<int> _place = run.Population.AddColumn<int>();
    private (double Sparseness, int Rank, int Member)[] _entries = [];

    /// <summary>From the most crowded to the sparsest.</summary>
    public ReadOnlySpan<int> Members => _ordered.Members;

    /// <summary>Counted from 0.</summary>
    public int PlaceOf(int member) => _place[member];

    public void Order(Group group, Points layer)
    {
        var members = _ordered.Rank(group, layer);
        if (_entries.Length < members.Length)
        {
            _entries = new (double, int, int)[members.Length];
        }

        var entries = _entries.AsSpan(0, members.Length);
        for (var k = 0; k < members.Length; k++)
        {
            var isInner = k > 0 && k < members.Length - 1;
            entries[k] = (isInner ? OfMiddle(layer, members.Slice(k - 1, 3)) : 0, k, members[k]);
        }

        entries.Sort();
        for (var k = 0; k < members.Length; k++)
        {
            (members[k], _place[entries[k].Member]) = (entries[k].Member, k);
        }
    }

    // Between two equal neighbours the source has 0/0, which MATLAB sorts last.
    private static double OfMiddle(Points layer, ReadOnlySpan<int> three)
    {
        var a = Fitness.Distance(layer.Fitness(three[0]), layer.Fitness(three[1]));
        var b = Fitness.Distance(layer.Fitness(three[1]), layer.Fitness(three[2]));
        return a + b > 0 ? (a + b) * (Math.Min(a, b) / Math.Max(a, b)) : double.PositiveInfinity;
    }
}
