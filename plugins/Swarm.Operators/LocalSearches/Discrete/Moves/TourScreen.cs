namespace Swarm.Operators.LocalSearches.Discrete.Moves;

/// <summary>
/// Saves the evaluation of moves that would clearly lengthen a tour. It learns from the evaluated moves what it costs
/// for two items to be neighbours. Where the objective is no such sum, its errors stay large and it rejects little.
/// </summary>
internal sealed class TourScreen(int items, RandomSource random)
{
    /// <summary>Its two tables take 16 MB at this size.</summary>
    public const int MostItems = 1000;

    // A move is rejected if it is predicted to lose this many mean errors.
    private const double Margin = 3;

    // This share of those is evaluated all the same, or a cost that is too high would never be corrected.
    private const double Doubt = 0.01;

    private readonly LinkCosts _round = new(items, isClosed: true);
    private readonly LinkCosts _open = new(items, isClosed: false);

    public bool Rejects(Reordering move, ReadOnlySpan<double> x)
    {
        var model = _round.MeanError <= _open.MeanError ? _round : _open;
        return model.Predict(move, x) > Margin * model.MeanError && random.Uniform() > Doubt;
    }

    public void Learn(Reordering move, ReadOnlySpan<double> x, double change)
    {
        if (double.IsFinite(change))
        {
            _round.Learn(move, x, change);
            _open.Learn(move, x, change);
        }
    }

    /// <summary>
    /// A cost for each pair of items. A closed tour joins its ends; an open one joins each to a depot.
    /// </summary>
    private sealed class LinkCosts(int items, bool isClosed)
    {
        private const double Memory = 200;

        private readonly double[] _costs = new double[(items + 1) * (items + 2) / 2];
        private readonly int[] _made = new int[6];
        private readonly int[] _broken = new int[6];
        private int _links;
        private double _samples;

        public double MeanError { get; private set; }

        public double Predict(Reordering move, ReadOnlySpan<double> x)
        {
            ListLinks(move, x);
            var change = 0.0;
            for (var k = 0; k < _links; k++)
            {
                change += _costs[_made[k]] - _costs[_broken[k]];
            }

            return change;
        }

        // Kaczmarz's rule: the least correction after which this move is predicted exactly.
        public void Learn(Reordering move, ReadOnlySpan<double> x, double change)
        {
            var error = change - Predict(move, x);
            _samples = Math.Min(_samples + 1, Memory);
            MeanError += (Math.Abs(error) - MeanError) / _samples;
            var changed = 0;
            for (var k = 0; k < _links; k++)
            {
                changed += _broken.AsSpan(0, _links).Contains(_made[k]) ? 0 : 2;
            }

            for (var k = 0; k < _links && changed > 0; k++)
            {
                _costs[_made[k]] += error / changed;
                _costs[_broken[k]] -= error / changed;
            }
        }

        private static int Link(int a, int b) => (Math.Max(a, b) * (Math.Max(a, b) + 1) / 2) + Math.Min(a, b);

        private void ListLinks(Reordering move, ReadOnlySpan<double> x)
        {
            var keys = move.Keys;
            var stretches = move.Stretches;
            var start = Item(keys, x, 0);
            var previous = isClosed ? Item(keys, x, stretches[^1].Last) : items;
            _links = 0;
            foreach (var (first, last) in stretches)
            {
                var (head, tail) = (Item(keys, x, first), Item(keys, x, last));
                var after = Math.Max(first, last) + 1;
                var follower =
                    after < items ? Item(keys, x, after)
                    : isClosed ? start
                    : items;
                (_made[_links], _broken[_links]) = (Link(previous, head), Link(last < first ? head : tail, follower));
                (previous, _links) = (tail, _links + 1);
            }

            if (!isClosed)
            {
                (_made[_links], _broken[_links]) = (Link(previous, items), Link(items, start));
                _links++;
            }
        }

        private static int Item(int[] keys, ReadOnlySpan<double> x, int place) =>
            DiscreteVariables.ItemOf(x[keys[place]], keys.Length);
    }
}
