namespace Swarm.Tuning.Racing;

/// <summary>Draws the configurations that enter the races. None enters twice, and none that is invalid.</summary>
internal sealed class Recruiter
{
    private const int MostMisses = 100;

    private readonly TuningPlan _plan;
    private readonly RandomSource _random;
    private readonly HashSet<string> _drawn = [];
    private readonly HashSet<string> _identities = [];

    public Recruiter(TuningPlan plan, RandomSource random)
    {
        (_plan, _random) = (plan, random);
        double[] defaults =
        [
            .. plan.Space.Parameters.Select(parameter => parameter.Read(plan.Recipe.DefaultOf(parameter.Name))),
        ];
        _identities.Add(plan.Default.Identity);
        Entrants.Add(new Entrant(0, plan.Default, SamplingModel.Broad(plan.Space, plan.Space.Fill(k => defaults[k]))));
    }

    /// <summary>All so far, beginning with the default.</summary>
    public List<Entrant> Entrants { get; } = [];

    /// <summary>How many of the drawn configurations made no valid algorithm.</summary>
    public int Invalid { get; private set; }

    /// <summary>A Latin hypercube over the whole space. It has fewer if no more can be found.</summary>
    public List<Entrant> Spread(int count)
    {
        var space = _plan.Space;
        var strata = space.Parameters.Select(_ => Enumerable.Range(0, count).ToArray()).ToList();
        strata.ForEach(order => _random.Shuffle<int>(order));
        var drawn = 0;
        return Recruit(count, () =>
        {
            var row = drawn++;
            var values = space.Fill(k =>
                space
                    .Parameters[k]
                    .FromUnit(row < count ? (strata[k][row] + _random.Uniform()) / count : _random.Uniform())
            );
            return Admit(values, SamplingModel.Broad(space, values));
        });
    }

    /// <summary>New configurations around the elites, which are in order. The better have more.</summary>
    public List<Entrant> Around(List<Entrant> elites, int count, double progress)
    {
        elites.ForEach(elite => elite.Model = elite.Model.Narrowed(count, progress));
        double[] weights = [.. elites.Select((_, rank) => (double)(elites.Count - rank))];
        return Recruit(count, () =>
        {
            var (parent, invalid) = (elites[SamplingModel.Pick(weights, _random)], Invalid);
            var child = Admit(parent.Model.Draw(_random), parent.Model);
            if (child is null && Invalid == invalid)
            {
                parent.Model = parent.Model.Widened();
            }

            return child;
        });
    }

    private static List<Entrant> Recruit(int count, Func<Entrant?> draw)
    {
        var found = new List<Entrant>();
        for (var misses = 0; found.Count < count && misses < MostMisses; misses++)
        {
            if (draw() is { } entrant)
            {
                found.Add(entrant);
                misses = -1;
            }
        }

        return found;
    }

    private Entrant? Admit(double[] values, SamplingModel model)
    {
        if (!_drawn.Add(string.Join(' ', values.Select(BitConverter.DoubleToInt64Bits))))
        {
            return null;
        }

        if (_plan.Configure(values, new Faults()) is not { } configuration)
        {
            Invalid++;
            return null;
        }

        if (!_identities.Add(configuration.Identity))
        {
            return null;
        }

        Entrants.Add(new Entrant(Entrants.Count, configuration, model with { Centre = configuration.Values }));
        return Entrants[^1];
    }
}
