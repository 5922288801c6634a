namespace Swarm.Operators.Progress;

internal static class MeanFitness
{
    /// <summary>
    /// The mean tier and mean score of some points. Failed evaluations are left out; if all failed, it is the worst
    /// fitness.
    /// </summary>
    public static Fitness Of(Points layer, ReadOnlySpan<int> members)
    {
        var (tier, score, count) = (0.0, 0.0, 0);
        foreach (var member in members)
        {
            if (layer.Fitness(member) is { Tier: < double.PositiveInfinity } fitness)
            {
                (tier, score, count) = (tier + fitness.Tier, score + fitness.Score, count + 1);
            }
        }

        return count > 0 ? new(tier / count, score / count) : Fitness.Worst;
    }
}
