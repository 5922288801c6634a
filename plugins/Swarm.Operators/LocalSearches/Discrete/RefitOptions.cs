namespace Swarm.Operators.LocalSearches.Discrete;

/// <summary>The options of a discrete search that leaves the real variables to another.</summary>
internal record RefitOptions
{
    [Option("The search that refits any real variables.", Default = "sqp")]
    public required LocalSearch Search { get; init; }

    [Option("The most evaluations that one refit may make.", Min = 0, Default = "100*D")]
    public required long Budget { get; init; }

    /// <summary>Refits the real variables of a point, if it has any. Returns whether that improved it.</summary>
    public bool Refit(RunContext run, DiscreteVariables variables, Points point) =>
        variables.Reals.Length > 0 && run.Polish(Search, point, 0, Budget);
}
