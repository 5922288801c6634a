using Swarm.Analysis.Statistics;

namespace Swarm.Tuning.Racing;

/// <summary>A configuration that has entered a race, with its results so far.</summary>
internal sealed class Entrant(int number, Configuration configuration, SamplingModel model)
{
    /// <summary>The default is 0.</summary>
    public int Number { get; } = number;

    public string Label => Number == 0 ? TuningPlan.DefaultLabel : FormattableString.Invariant($"c{Number}");

    public Configuration Configuration { get; } = configuration;

    /// <summary>How new configurations are drawn around it.</summary>
    public SamplingModel Model { get; set; } = model;

    /// <summary>Its result on each instance that it has run; null where the run threw.</summary>
    public Dictionary<int, Mark?> Results { get; } = [];

    /// <summary>The ranks of some entrants on an instance that all have run.</summary>
    public static Ranks RanksOn(int instance, IEnumerable<Entrant> entrants) =>
        Ranks.Of(Scoring.Tie(entrants.Select(entrant => entrant.Results[instance])));
}
