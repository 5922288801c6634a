namespace Swarm.Operators.Fronts;

/// <summary>
/// Non-dominated sorting. In lexicographic order only an earlier point can dominate, so each point joins the first
/// front without a dominator of it, found by bisection (Zhang, Tian, Cheng, Jin, IEEE Trans. Evol. Comput. 19(2),
/// 2015). That takes O(N log N) comparisons for two objectives and O(N log² N) for three. Infeasible points follow by
/// their violation, each as a front of its own, and failed ones come last.
/// </summary>
internal sealed class FrontSort(RunContext run)
{
    private const int None = -1;

    private readonly int _objectives = run.WithSeveralObjectives().Space.Objectives;
    private readonly KeySort _keySort = new();
    private readonly Room<double> _keys = new();
    private readonly Room<int> _ordered = new();
    private readonly Room<int> _byFront = new();
    private readonly Room<int> _starts = new();
    private readonly Room<int> _ranks = new();

    // With two objectives, a front's least second one tells whether it dominates a later point. With three, its
    // staircase in the last two does. With more, its points are chained from the latest back.
    private readonly Room<double> _leastSeconds = new();
    private readonly List<Staircase> _staircases = [];
    private readonly Room<int> _latest = new();
    private readonly Room<int> _earlier = new();
    private int _feasibleFronts;
    private int _feasible;
    private int _total;

    /// <summary>The number of fronts.</summary>
    public int Count => _feasibleFronts + (_total - _feasible);

    /// <summary>The points of a front, in lexicographic order of their objectives.</summary>
    public Span<int> this[int front] => _byFront.For(_total)[StartOf(front)..StartOf(front + 1)];

    /// <summary>All points of the fronts before one.</summary>
    public ReadOnlySpan<int> Before(int front) => _byFront.For(StartOf(front));

    public void Sort(Points points, ReadOnlySpan<int> indices)
    {
        Span<int> ordered = _ordered.For(indices.Length), byFront = _byFront.For(indices.Length);
        var infeasible = 0;
        (_feasible, _total) = (0, indices.Length);
        foreach (var index in indices)
        {
            (points.Violation(index) == 0 ? ref ordered[_feasible++] : ref byFront[^++infeasible]) = index;
        }

        SortByViolation(points, byFront[_feasible..]);
        SortFrom(0, points, ordered[.._feasible], _keys.For(_feasible));
        Gather(ordered[.._feasible], Rank(points, ordered[.._feasible]), byFront);
    }

    private int StartOf(int front) => front < _feasibleFronts ? _starts[front] : _feasible + front - _feasibleFronts;

    // They stand in reverse, so of equals a child comes before a parent, which lets a population cross a plateau.
    private void SortByViolation(Points points, Span<int> indices)
    {
        var keys = _keys.For(indices.Length);
        for (var k = 0; k < indices.Length; k++)
        {
            keys[k] = Math.Min(points.Violation(indices[k]), double.MaxValue);
        }

        _keySort.Sort(keys, indices);
    }

    /// <summary>Sorts by one objective, and those that tie by the later ones.</summary>
    private void SortFrom(int objective, Points points, Span<int> indices, Span<double> keys)
    {
        for (var k = 0; k < indices.Length; k++)
        {
            keys[k] = points.Objectives(indices[k])[objective];
        }

        _keySort.Sort(keys, indices);
        for (int start = 0, end = 1; end <= keys.Length && objective + 1 < _objectives; end++)
        {
            if (end == keys.Length || keys[end] != keys[start])
            {
                if (end - start > 1)
                {
                    SortFrom(objective + 1, points, indices[start..end], keys[start..end]);
                }

                start = end;
            }
        }
    }

    private Span<int> Rank(Points points, ReadOnlySpan<int> ordered)
    {
        var ranks = _ranks.For(ordered.Length);
        _leastSeconds.For(ordered.Length);
        _latest.For(ordered.Length);
        _earlier.For(points.Count);
        _feasibleFronts = 0;
        ReadOnlySpan<double> previous = [];
        for (var k = 0; k < ordered.Length; k++)
        {
            // Equal points do not dominate each other, and they stand side by side.
            var f = points.Objectives(ordered[k]);
            if (k > 0 && f[0] == previous[0] && f.SequenceEqual(previous))
            {
                ranks[k] = ranks[k - 1];
                continue;
            }

            var (low, high) = (0, _feasibleFronts);
            while (low < high)
            {
                var middle = (low + high) / 2;
                (low, high) = Dominates(middle, points, f) ? (middle + 1, high) : (low, middle);
            }

            Join(ranks[k] = low, ordered[k], f);
            previous = f;
        }

        return ranks;
    }

    private bool Dominates(int front, Points points, ReadOnlySpan<double> f)
    {
        if (f.Length <= 3)
        {
            return f.Length == 2 ? _leastSeconds[front] <= f[1] : _staircases[front].Covers(f[1], f[2]);
        }

        var other = _latest[front];
        while (other != None && !SeveralObjectives.Covers(points.Objectives(other), f))
        {
            other = _earlier[other];
        }

        return other != None;
    }

    private void Join(int front, int index, ReadOnlySpan<double> f)
    {
        var isNew = front == _feasibleFronts;
        _feasibleFronts += isNew ? 1 : 0;
        if (f.Length == 2)
        {
            _leastSeconds[front] = f[1];
        }
        else if (f.Length == 3)
        {
            if (front == _staircases.Count)
            {
                _staircases.Add(new Staircase());
            }
            else if (isNew)
            {
                _staircases[front].Clear();
            }

            _staircases[front].Add(f[1], f[2]);
        }
        else
        {
            (_earlier[index], _latest[front]) = (isNew ? None : _latest[front], index);
        }
    }

    // A counting sort by rank, from the back, so that each front keeps its order.
    private void Gather(ReadOnlySpan<int> ordered, ReadOnlySpan<int> ranks, Span<int> byFront)
    {
        var starts = _starts.For(ordered.Length)[.._feasibleFronts];
        starts.Clear();
        foreach (var rank in ranks)
        {
            starts[rank]++;
        }

        for (var front = 1; front < starts.Length; front++)
        {
            starts[front] += starts[front - 1];
        }

        for (var k = ordered.Length - 1; k >= 0; k--)
        {
            byFront[--starts[ranks[k]]] = ordered[k];
        }
    }
}
