namespace Swarm.Results;

/// <summary>
/// What all runs of a cell share. The definitions are the resolved recipe and problem, as JSON. <c>Runs</c> is how many
/// are planned.
/// </summary>
internal sealed record CellInfo(
    CellKey Key,
    long Budget,
    double? TargetError,
    double? BestKnown,
    bool Maximize,
    string AlgorithmDefinition,
    string ProblemDefinition,
    int? Runs = null
)
{
    /// <summary>The problem as tables and plots name it, with its options and dimension.</summary>
    public string Title => ProblemTitle.Of(Key.Problem, Key.Dimension, ProblemDefinition);

    /// <summary>
    /// How far a value falls short of the best known one, or null if none is known. It is not rounded to zero.
    /// </summary>
    public double? ErrorOf(double value) => Maximize ? BestKnown - value : value - BestKnown;
}
