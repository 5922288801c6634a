namespace Swarm.Algorithms.Steps;

internal enum Topology
{
    /// <summary>Each island sends to the next.</summary>
    Ring,

    /// <summary>Each island sends to all others.</summary>
    Full,
}

[Component(
    "islands",
    "Runs algorithms side by side, each on an equal share of the budget. Now and then copies of each one's best "
        + "members replace worse ones on its neighbours.",
    Source = "Izzo, Ruciński, Biscani, The generalized island model, 2012"
)]
internal sealed class Islands : Step
{
    private readonly Options _options;
    private readonly RunContext _run;
    private readonly Handover _handover;
    private int _starts;

    public Islands(Options options, RunContext run)
    {
        (_options, _run, _handover) = (options, run, new Handover(run));
        if (options.Algorithms.Length * options.Copies is < 2 or > 1000)
        {
            throw new InputException("There must be from 2 to 1000 islands. List more algorithms, or set 'copies'.");
        }

        foreach (var algorithm in options.Algorithms)
        {
            using var trial = algorithm.Begin(run, new InnerStart());
            if (!trial.CanPause || trial.HasOneGeneration || (options.Migrants > 0 && !trial.HasMembers))
            {
                throw new InputException(
                    "An island must be a recipe with a 'population' that pauses for migrants after each generation. "
                        + "A class cannot, nor can a recipe that only runs others."
                )
                {
                    Option = nameof(options.Algorithms),
                };
            }
        }
    }

    internal sealed record Options
    {
        [Option("The algorithm of each island, as 'run' takes it.")]
        public required InnerAlgorithm[] Algorithms { get; init; }

        [Option("How many islands each of them runs on.", Min = 1, Max = 1000)]
        public int Copies { get; init; } = 1;

        [Option("Whether an island sends to the next one or to all others.")]
        public Topology Topology { get; init; }

        [Option("The generations between two migrations.", Min = 1)]
        public int Every { get; init; } = 10;

        [Option("How many of its best members an island sends.", Min = 0)]
        public int Migrants { get; init; } = 1;

        [Option("The evaluations of all islands together; by default all that are left.", Min = 0)]
        public long? Budget { get; init; }
    }

    public override bool TakesRest => _options.Budget is null && !_options.Algorithms.Any(island => island.MayFinish);

    public override void Apply(Group group)
    {
        var count = _options.Algorithms.Length * _options.Copies;
        var budget = Math.Min(_options.Budget ?? long.MaxValue, _run.Remaining);
        var islands = Enumerable
            .Range(0, count)
            .Select(k =>
                _options
                    .Algorithms[k % _options.Algorithms.Length]
                    .Begin(_run, new InnerStart { Budget = (budget + k) / count, Restarts = _starts })
            )
            .ToList();
        _starts++;
        try
        {
            for (var generation = 1L; islands.Exists(island => !island.HasEnded); generation++)
            {
                islands.ForEach(island => island.Advance());
                if (generation % _options.Every == 0)
                {
                    Migrate(islands);
                }
            }
        }
        finally
        {
            _handover.Receive(group, Join([.. islands.Select(island => island.Members())]), replacesAll: false);
            islands.ForEach(island => island.Dispose());
        }
    }

    // All send before any receives, so that no migrant crosses two borders at once.
    private void Migrate(List<InnerRun> islands)
    {
        var sent = islands.ConvertAll(Emigrants);
        for (var to = 0; to < islands.Count; to++)
        {
            for (var behind = 1; behind < (_options.Topology == Topology.Ring ? 2 : islands.Count); behind++)
            {
                Admit(islands[to].Run, sent[(to - behind + islands.Count) % islands.Count]);
            }
        }
    }

    private Points Emigrants(InnerRun island)
    {
        var population = island.Run.Population;
        var layer = _run.Space.Objectives > 1 ? population.Position : population.PersonalBest;
        var ranked = new Group(island.Run).Rank(population.All, layer);
        var emigrants = new Points(_run, Math.Min(_options.Migrants, ranked.Length));
        for (var k = 0; k < emigrants.Count; k++)
        {
            // A front has no best member, so any may leave.
            emigrants.Copy(k, layer, ranked[_run.Space.Objectives > 1 ? _run.Random.Index(ranked.Length) : k]);
        }

        return emigrants;
    }

    private static void Admit(RunContext island, Points migrants)
    {
        var (population, migrant) = (island.Population, new Points(island, 1));
        for (var k = 0; k < migrants.Count && population.Count > 0; k++)
        {
            migrant.Copy(0, migrants, k);
            var several = island.Space.Objectives > 1;
            var worst = several
                ? Array.FindIndex(
                    population.All.Members.ToArray(),
                    member => migrant.Dominates(0, population.Position, member)
                )
                : population.Position.WorstOf(population.All.Members);
            if (several ? worst >= 0 : migrant.Fitness(0) < population.Position.Fitness(worst))
            {
                population.MoveTo(worst, migrant, 0);
            }
        }
    }

    private Points Join(List<Points> parts)
    {
        var (all, next) = (new Points(_run, parts.Sum(part => part.Count)), 0);
        foreach (var part in parts)
        {
            for (var k = 0; k < part.Count; k++)
            {
                all.Copy(next++, part, k);
            }
        }

        return all;
    }
}
