namespace Swarm.Sdk;

/// <summary>
/// A feasible point that no other of its run's last ones dominates, with its objectives in the problem's sense.
/// </summary>
public sealed record FrontPoint(IReadOnlyList<double> Values, IReadOnlyList<double> Point)
{
    /// <summary>Its inequalities, and then its equalities. An experiment's store does not keep them.</summary>
    public IReadOnlyList<double> Constraints { get; init; } = [];
}
