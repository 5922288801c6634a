namespace Swarm.Operators.LocalSearches.Gradients;

/// <summary>The weights of an exact ℓ₁ merit function.</summary>
internal static class PenaltyWeights
{
    /// <summary>
    /// Keeps each weight above its multiplier, so that the step descends, and lets it fall only by halves (Powell,
    /// 1978).
    /// </summary>
    public static void Follow(Span<double> weights, ReadOnlySpan<double> multipliers)
    {
        for (var k = 0; k < weights.Length; k++)
        {
            var least = 1.5 * Math.Abs(multipliers[k]);
            weights[k] = Math.Max(least, 0.5 * (weights[k] + least));
        }
    }
}
