namespace Swarm.Framework;

/// <summary>A problem, but for the way to evaluate a point.</summary>
/// <param name="Variables">The variables, in the order of a point's coordinates.</param>
public sealed record ProblemDefinition(IReadOnlyList<Variable> Variables)
{
    /// <summary>What a journal calls it. Change it when the objective changes, and an old journal is refused.</summary>
    public string Name { get; init; } = "problem";

    /// <summary>Whether high values are the good ones.</summary>
    public bool Maximize { get; init; }

    /// <summary>The number of constraints g ≤ 0.</summary>
    public int Inequalities { get; init; }

    /// <summary>The number of constraints h = 0.</summary>
    public int Equalities { get; init; }

    /// <summary>An equality holds where |h| is at most this.</summary>
    public double EqualityTolerance { get; init; } = 1e-4;

    /// <summary>Points that the search starts with, among its own.</summary>
    public IReadOnlyList<IReadOnlyList<double>> StartingPoints { get; init; } = [];

    /// <summary>
    /// Whether an evaluation takes a millisecond or more, which makes the default budget about a hundred times smaller.
    /// </summary>
    public bool Expensive { get; init; }

    /// <summary>
    /// The objectives, if there are several. Each result is then made by <see cref="Evaluation.Of"/>.
    /// </summary>
    public IReadOnlyList<Goal> Goals { get; init; } = [];

    /// <summary>
    /// Whether a point's value varies. The solution's value is then the mean of fresh evaluations of its point.
    /// </summary>
    public bool Noisy { get; init; }
}
