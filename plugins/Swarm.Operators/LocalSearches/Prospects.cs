namespace Swarm.Operators.LocalSearches;

/// <summary>The option of a search that may be one of many restarts.</summary>
internal record RestartOptions
{
    [Option(
        "It gives up when what it has lately gained is below this share of its distance from the run's best value.",
        Min = 0,
        Max = 1
    )]
    public double GiveUp { get; init; }
}

/// <summary>Spares a restart the polishing of a minimum that is plainly worse than one already found.</summary>
internal static class Prospects
{
    public static bool AreHopeless(this RestartOptions options, RunContext run, Fitness current, double recentGain) =>
        current.Tier == run.Best.Violation(0)
        && Math.Abs(recentGain) < options.GiveUp * (current.Score - run.Best.Value(0));
}
