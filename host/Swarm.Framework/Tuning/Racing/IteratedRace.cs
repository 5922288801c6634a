using Swarm.Analysis.Statistics;

namespace Swarm.Tuning.Racing;

/// <summary>How one race went.</summary>
/// <param name="Entrants">How many began it.</param>
/// <param name="Instances">How many instances its survivors ran.</param>
/// <param name="Runs">What it spent.</param>
/// <param name="Survivors">Best first.</param>
/// <param name="Course">The runs of the whole tuning and the number of survivors, at its start and after each
/// test.</param>
internal sealed record RaceRecord(
    int Entrants,
    int Instances,
    int Runs,
    IReadOnlyList<Entrant> Survivors,
    IReadOnlyList<(int Runs, int Survivors)> Course
);

/// <summary>
/// Elitist iterated racing (López-Ibáñez et al., Oper. Res. Perspect. 3, 2016). Its course follows from the seed and
/// the runs' results alone, so it resumes by starting again over the stored runs.
/// </summary>
internal sealed class IteratedRace
{
    private const int MostQuietTests = 2;

    private readonly RaceBudget _budget;
    private readonly RaceTrack _track;
    private readonly RandomSource _random;
    private int _instances;

    public IteratedRace(TuningPlan plan, RaceTrack track)
    {
        (_budget, _track, _random) = (plan.Budget, track, new RandomSource((ulong)plan.File.Seed));
        Recruiter = new Recruiter(plan, _random);
    }

    public Recruiter Recruiter { get; }

    public List<RaceRecord> Races { get; } = [];

    /// <summary>Whether it ended for want of configurations that had not been tried.</summary>
    public bool IsExhausted { get; private set; }

    public Entrant Winner => Races[^1].Survivors[0];

    private int Left => _budget.Runs - _track.Spent;

    public void Run()
    {
        List<Entrant> elites = [Recruiter.Entrants[0]];
        for (var race = 1; !IsExhausted; race++)
        {
            var runs = _budget.RunsOf(race, Left);
            var count = _budget.Entrants(race, runs, elites.Count, _instances) - elites.Count;
            if (count < 1)
            {
                // The next race takes this one's runs, and the last one's go to the final.
                if (race < _budget.Races)
                {
                    continue;
                }

                break;
            }

            var progress = (race - 1.0) / Math.Max(race, _budget.Races);
            var newcomers = Races.Count == 0 ? Recruiter.Spread(count) : Recruiter.Around(elites, count, progress);
            IsExhausted = newcomers.Count == 0;
            if (!IsExhausted || Races.Count == 0)
            {
                elites = [.. Race([.. elites, .. newcomers], runs, isFinal: false).Take(_budget.Elites)];
            }
        }

        if (elites.Count > 1 && Left >= elites.Count * _budget.Block)
        {
            Race(elites, Left, isFinal: true);
        }
    }

    /// <summary>Returns the survivors, best first.</summary>
    private List<Entrant> Race(List<Entrant> alive, int runs, bool isFinal)
    {
        var (entrants, spentBefore, old) = (alive.Count, _track.Spent, _instances);
        var (course, done, quiet) = (new List<(int, int)> { (spentBefore, entrants) }, new List<int>(), 0);
        using var order = Order(old).GetEnumerator();
        while (true)
        {
            var size =
                done.Count > 0 ? _budget.Block
                : isFinal ? old + _budget.Block
                : _budget.FirstTest;
            int[] next = [.. Enumerable.Range(0, size).Select(_ => order.MoveNext() ? order.Current : 0)];
            var cost = alive.Sum(entrant => next.Count(instance => !entrant.Results.ContainsKey(instance)));
            if (done.Count > 0 && _track.Spent - spentBefore + cost > runs)
            {
                break;
            }

            _track.Run(alive, next, isFinal ? "final" : FormattableString.Invariant($"race {Races.Count + 1}"));
            done.AddRange(next);
            _instances = Math.Max(_instances, next.Max() + 1);

            var before = alive.Count;
            alive = Survivors(alive, done);
            course.Add((_track.Spent, alive.Count));
            var isPastOld = done.Count > old;
            quiet = isPastOld && alive.Count == before && done.Count > _budget.FirstTest ? quiet + 1 : 0;
            if (isPastOld && (isFinal ? alive.Count == 1 : alive.Count <= _budget.Elites || quiet >= MostQuietTests))
            {
                break;
            }
        }

        var sums = Elimination.RankSums(RanksOf(alive, done));
        alive =
        [
            .. alive
                .Index()
                .OrderByDescending(pair => pair.Item.Results.Count)
                .ThenBy(pair => sums[pair.Index])
                .Select(pair => pair.Item),
        ];
        Races.Add(new RaceRecord(entrants, done.Count, _track.Spent - spentBefore, alive, course));
        return alive;
    }

    /// <summary>A block of new instances, the old ones shuffled, and then new ones without end.</summary>
    private IEnumerable<int> Order(int old)
    {
        int[] shuffled = [.. Enumerable.Range(0, old)];
        _random.Shuffle<int>(shuffled);
        return Enumerable
            .Range(old, _budget.Block)
            .Concat(shuffled)
            .Concat(Enumerable.InfiniteSequence(old + _budget.Block, 1));
    }

    private static List<Entrant> Survivors(List<Entrant> alive, List<int> done)
    {
        // A run that throws loses at once, unless all threw: then the fault may be the problem's.
        foreach (var instance in done.Where(instance => alive.Any(entrant => entrant.Results[instance] is not null)))
        {
            alive = alive.FindAll(entrant => entrant.Results[instance] is not null);
        }

        // An elite stays until the race has passed all the instances by which it became one.
        var losers = Elimination.Losers(RanksOf(alive, done));
        return [.. alive.Where((entrant, k) => !losers[k] || entrant.Results.Count > done.Count)];
    }

    private static List<Ranks> RanksOf(List<Entrant> entrants, List<int> instances) =>
        instances.ConvertAll(instance => Entrant.RanksOn(instance, entrants));
}
