using Swarm.Operators.Fronts;

namespace Swarm.Operators.Survivals;

[Component(
    "reference-directions",
    "The best fronts of parents and offspring and, from the last that is needed, points near those of some evenly "
        + "spread directions that have the fewest so far.",
    Source = "Deb, Jain, IEEE Trans. Evol. Comput. 18(4), 2014"
)]
internal sealed class ReferenceDirections(ReferenceDirections.Options options, RunContext run) : FrontSurvival(run)
{
    internal sealed record Options
    {
        [Option("The most directions, usually the population's size.", Min = 1, Max = Operators.Fronts.Directions.Most)]
        public required int Directions { get; init; }
    }

    private readonly Directions _directions = new(
        run,
        options.Directions,
        neighbours: run.Space.Objectives switch
        {
            2 => 3,
            3 => 13,
            _ => 1,
        }
    );
    private readonly RunContext _run = run;
    private readonly Hyperplane _plane = new(run.Space.Objectives);
    private readonly double[] _scaled = new double[run.Space.Objectives];

    // A child inherits its parent's direction, from which its own is quickly found.
    private readonly Column<int> _directionOf = run.Population.AddColumn<int>();
    private readonly Room<Niche> _niches = new();
    private readonly Room<(int Next, double Distance)> _candidates = new();
    private readonly Room<int> _open = new();

    protected override void Observe()
    {
        if (Positions.Violation(Fronts[0][0]) == 0)
        {
            _plane.Update(Positions, Fronts.Before(Fronts.Count), Fronts[0]);
        }
    }

    protected override void Cut(Span<int> front, int count, Group survivors)
    {
        var niches = _niches.For(_directions.Count);
        niches.Clear();
        foreach (var member in survivors.Members)
        {
            niches[Attach(member)].Kept++;
        }

        // In a shuffled front, the first candidate of a niche is a random one.
        _run.Random.Shuffle(front);
        var candidates = _candidates.For(front.Length);
        var open = _open.For(front.Length);
        var opened = 0;
        for (var place = 0; place < front.Length; place++)
        {
            var direction = Attach(front[place]);
            ref var niche = ref niches[direction];
            candidates[place] = (niche.First, _directions.Across(direction, _scaled));
            if (niche.Waiting++ == 0)
            {
                open[opened++] = direction;
            }

            // An empty niche takes its nearest candidate first, so that one stays at the head.
            if (niche.Waiting > 1 && niche.Kept == 0 && candidates[niche.First].Distance <= candidates[place].Distance)
            {
                (candidates[place].Next, candidates[niche.First].Next) = (candidates[niche.First].Next, place);
            }
            else
            {
                niche.First = place;
            }
        }

        Fill(open[..opened], front, survivors, survivors.Count + count);
    }

    /// <summary>Scales a member's objectives, and finds its direction.</summary>
    private int Attach(int member)
    {
        _plane.Normalise(Positions.Objectives(member), _scaled);
        return _directionOf[member] = _directions.Nearest(_scaled, guess: _directionOf[member]);
    }

    /// <summary>
    /// Gives a point to each niche that has none, then to each that has one, and so on, in random order.
    /// </summary>
    private void Fill(Span<int> open, ReadOnlySpan<int> front, Group survivors, int size)
    {
        for (var level = 0; survivors.Count < size; level++)
        {
            _run.Random.Shuffle(open);
            var stillOpen = 0;
            foreach (var direction in open)
            {
                ref var niche = ref _niches[direction];
                if (niche.Kept == level && survivors.Count < size)
                {
                    survivors.Add(front[niche.First]);
                    niche = new(niche.Kept + 1, niche.Waiting - 1, _candidates[niche.First].Next);
                }

                open[stillOpen] = direction;
                stillOpen += niche.Waiting > 0 ? 1 : 0;
            }

            open = open[..stillOpen];
        }
    }

    /// <summary>
    /// A direction's survivors so far, and its candidates: their number, and the head of their chain.
    /// </summary>
    private record struct Niche(int Kept, int Waiting, int First);
}
