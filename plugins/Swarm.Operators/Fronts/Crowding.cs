namespace Swarm.Operators.Fronts;

/// <summary>
/// The crowding distance within a front: the sum, over the objectives, of the gap between a point's two neighbours as a
/// share of the range. It is infinite at the ends (Deb, Pratap, Agarwal, Meyarivan, IEEE Trans. Evol. Comput. 6(2),
/// 2002). Every front comes in the order of a <see cref="FrontSort"/>.
/// </summary>
internal sealed class Crowding(RunContext run)
{
    private const int None = -1;

    private readonly int _objectives = run.WithSeveralObjectives().Space.Objectives;
    private readonly double[] _scales = new double[run.Space.Objectives];
    private readonly KeySort _keySort = new();
    private readonly Room<double> _keys = new();
    private readonly Room<int> _order = new();
    private readonly Room<double> _distances = new();

    // For each place in the front and each objective: the value, and the places of the neighbours in it.
    private readonly Room<(double Value, int Previous, int Next)> _links = new();
    private readonly PriorityQueue<int, (double Distance, int Place)> _queue = new();

    /// <summary>The distances, by place in the front.</summary>
    public Span<double> Measure(Points points, ReadOnlySpan<int> front)
    {
        var distances = _distances.For(front.Length);
        if (front.Length <= 2)
        {
            distances.Fill(double.PositiveInfinity);
            return distances;
        }

        for (var m = 0; m < _objectives; m++)
        {
            Link(points, front, m);
        }

        for (var place = 0; place < front.Length; place++)
        {
            distances[place] = DistanceAt(place);
        }

        return distances;
    }

    /// <summary>Keeps the points that are least crowded in the whole front. Chance decides between equals.</summary>
    public void Cut(Points points, ReadOnlySpan<int> front, int count, Group kept)
    {
        Span<double> distances = Measure(points, front), keys = _keys.For(front.Length);
        var order = Places(front.Length);
        run.Random.Shuffle(order);
        for (var k = 0; k < order.Length; k++)
        {
            // The roots spread the keys over the buckets. No finite distance passes the number of objectives.
            keys[k] = Math.Min(Math.Sqrt(Math.Sqrt(distances[order[k]] / _objectives)), 1.001);
        }

        _keySort.Sort(keys, order);
        foreach (var place in order[^count..])
        {
            kept.Add(front[place]);
        }
    }

    /// <summary>
    /// Drops the most crowded point, updates its neighbours, and repeats (Kukkonen, Deb, IEEE CEC 2006). That opens no
    /// gaps.
    /// </summary>
    public void Prune(Points points, ReadOnlySpan<int> front, int count, Group kept)
    {
        if (front.Length <= 2)
        {
            Cut(points, front, count, kept);
            return;
        }

        var distances = Measure(points, front);
        _queue.Clear();
        for (var place = 0; place < front.Length; place++)
        {
            _queue.Enqueue(place, (distances[place], place));
        }

        // Distances only grow, so one that is out of date can wait until it comes up.
        while (_queue.Count > count && _queue.TryPeek(out var place, out var queued))
        {
            if (DistanceAt(place) is var distance && distance > queued.Distance)
            {
                _queue.DequeueEnqueue(place, (distance, place));
            }
            else
            {
                Unlink(_queue.Dequeue());
                distances[place] = double.NaN;
            }
        }

        for (var place = 0; place < front.Length; place++)
        {
            if (!double.IsNaN(distances[place]))
            {
                kept.Add(front[place]);
            }
        }
    }

    private Span<int> Places(int count)
    {
        var places = _order.For(count);
        for (var place = 0; place < count; place++)
        {
            places[place] = place;
        }

        return places;
    }

    private void Link(Points points, ReadOnlySpan<int> front, int objective)
    {
        var links = _links.For(front.Length * _objectives);
        var keys = _keys.For(front.Length);
        var order = Places(front.Length);
        for (var place = 0; place < front.Length; place++)
        {
            keys[place] = points.Objectives(front[place])[objective];
        }

        // The front is in the order of its first objective, and with two the second falls as that rises.
        if (objective > 0 && _objectives == 2)
        {
            keys.Reverse();
            order.Reverse();
        }
        else if (objective > 0)
        {
            _keySort.Sort(keys, order);
        }

        _scales[objective] = 1 / (keys[^1] - keys[0]) is var scale && double.IsNormal(scale) ? scale : 0;
        for (var k = 0; k < order.Length; k++)
        {
            links[(order[k] * _objectives) + objective] =
                (keys[k], k > 0 ? order[k - 1] : None, k + 1 < order.Length ? order[k + 1] : None);
        }
    }

    private double DistanceAt(int place)
    {
        var distance = 0.0;
        for (var m = 0; m < _scales.Length; m++)
        {
            var (_, previous, next) = At(place, m);
            distance +=
                _scales[m] == 0 ? 0
                : previous == None || next == None ? double.PositiveInfinity
                : (At(next, m).Value - At(previous, m).Value) * _scales[m];
        }

        return distance;
    }

    private void Unlink(int place)
    {
        for (var m = 0; m < _objectives; m++)
        {
            var (_, previous, next) = At(place, m);
            if (previous != None)
            {
                At(previous, m).Next = next;
            }

            if (next != None)
            {
                At(next, m).Previous = previous;
            }
        }
    }

    private ref (double Value, int Previous, int Next) At(int place, int objective) =>
        ref _links[(place * _objectives) + objective];
}
