using Swarm.Operators.LocalSearches.Discrete.Moves;

namespace Swarm.Operators.LocalSearches.Discrete;

[Component(
    "neighbourhood-descent",
    "Takes moves of the discrete variables and permutations until none helps, and lets another search refit the real "
        + "ones. Kinds of move that seldom help are mostly kept for points that beat its earlier results.",
    Source = "Hansen, Mladenović, Eur. J. Oper. Res. 130(3), 2001"
)]
internal sealed class NeighbourhoodDescent : LocalSearch
{
    // A kind of move is always tried if it yields this share of what the best one does, and else in proportion.
    private const double FairYield = 0.3;

    private readonly Options _options;
    private readonly DiscreteVariables _variables;
    private readonly Scan[] _scans;
    private readonly Visits _optima = new();
    private Fitness _record = Fitness.Worst;

    public NeighbourhoodDescent(Options options, RunContext run)
    {
        (_options, _variables) = (options, new DiscreteVariables(run));
        var evaluated = run.Space.IsExpensive && !run.IsNoisy ? new Visits() : null;
        _scans =
        [
            .. Neighbourhoods(run).Where(moves => moves.Size > 0).Select(moves => new Scan(moves, run, evaluated)),
        ];
    }

    internal sealed record Options : RefitOptions
    {
        [Option("The kinds of move.", Default = "[change, exchange, paired-step, swap, inversion, insertion]")]
        public required MoveKind[] Moves { get; init; }

        [Option("Whether it learns the distances of a tour, and skips moves that would clearly lengthen it.")]
        public bool Screen { get; init; } = true;
    }

    public override void Improve(RunContext run, Points start)
    {
        if (_scans.Length == 0)
        {
            _options.Search.Improve(run, start);
            return;
        }

        _variables.Snap(start[0]);
        _options.Refit(run, _variables, start);
        while (Descend(run, start) && _options.Refit(run, _variables, start))
        {
            // The refitted point has new neighbours.
        }
    }

    private List<Neighbourhood> Neighbourhoods(RunContext run)
    {
        (MoveKind Kind, Neighbourhood Moves)[] ofIntegers =
        [
            (MoveKind.Change, new Changes(_variables)),
            (MoveKind.Exchange, new Exchanges(_variables)),
            (MoveKind.PairedStep, new PairedSteps(_variables)),
        ];
        var all = ofIntegers.Where(one => _options.Moves.Contains(one.Kind)).Select(one => one.Moves).ToList();
        foreach (var keys in _variables.Permutations)
        {
            var screen =
                _options.Screen && keys.Length <= TourScreen.MostItems ? new TourScreen(keys.Length, run.Random) : null;
            var kinds = _options.Moves.Intersect([MoveKind.Swap, MoveKind.Inversion, MoveKind.Insertion]);
            all.AddRange(kinds.Select(kind => new Reorderings(kind, keys, screen)));
        }

        return all;
    }

    /// <summary>Returns whether it moved the point.</summary>
    private bool Descend(RunContext run, Points point)
    {
        var moved = false;
        Reopen(except: null);
        while (_optima.Find(point[0]) is null && Next(run.Random) is { } scan)
        {
            scan.IsSpent = true;
            var isWorthIt = point.Fitness(0) < _record || run.Random.Uniform() * FairYield * BestYield() < scan.Yield;
            if (isWorthIt && scan.Descend(point, _optima))
            {
                moved = true;
                Reopen(except: scan);
            }
        }

        _optima.Add(point, 0);
        _record = point.Fitness(0) < _record ? point.Fitness(0) : _record;
        return moved;
    }

    private void Reopen(Scan? except)
    {
        foreach (var scan in _scans)
        {
            scan.IsSpent = scan == except;
        }
    }

    /// <summary>Draws one of the scans that are not spent, in proportion to its yield.</summary>
    private Scan? Next(RandomSource random)
    {
        var (chosen, total) = (default(Scan), 0.0);
        foreach (var scan in _scans)
        {
            if (!scan.IsSpent)
            {
                total += scan.Yield;
                chosen = random.Uniform() * total <= scan.Yield ? scan : chosen;
            }
        }

        return chosen;
    }

    private double BestYield()
    {
        var best = 0.0;
        foreach (var scan in _scans)
        {
            best = Math.Max(best, scan.Yield);
        }

        return best;
    }
}
