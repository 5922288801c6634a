namespace Swarm.Operators.Selections;

/// <summary>Draws members in proportion to their weights. If none has any, all are alike.</summary>
internal sealed class Wheel(RandomSource random)
{
    private double[] _sums = [];
    private int _count;

    private double Total => _count == 0 ? 0 : _sums[_count - 1];

    /// <summary>The number of weights.</summary>
    public int Count => _count;

    public void Clear() => _count = 0;

    public void Add(double weight)
    {
        if (_count == _sums.Length)
        {
            Array.Resize(ref _sums, Math.Max(64, 2 * _count));
        }

        _sums[_count] = Total + weight;
        _count++;
    }

    /// <summary>Fills the span from the members, which stand in the order of the weights.</summary>
    public void Spin(ReadOnlySpan<int> members, Span<int> chosen)
    {
        var total = Total;
        var isWeighted = total > 0 && double.IsFinite(total);
        foreach (ref var member in chosen)
        {
            member = members[isWeighted ? FirstToReach(random.Uniform() * total) : random.Index(_count)];
        }
    }

    // A bisection by arithmetic, since each of its branches would be mispredicted half the time.
    private int FirstToReach(double sum)
    {
        var first = 0;
        for (var length = _count; length > 1; length -= length / 2)
        {
            first += length / 2 * (_sums[first + (length / 2) - 1] < sum ? 1 : 0);
        }

        return first;
    }
}
