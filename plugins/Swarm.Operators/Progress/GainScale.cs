namespace Swarm.Operators.Progress;

/// <summary>
/// What gains in value and gains in violation are divided by, so that the two can be added although their units differ.
/// </summary>
internal readonly record struct GainScale(double OfValue, double OfViolation)
{
    public static GainScale None => new(1, 1);

    /// <summary>The largest gain of each kind in a judged batch.</summary>
    public static GainScale Of(Batch batch)
    {
        var (value, violation) = (double.Epsilon, double.Epsilon);
        foreach (var member in batch.Members)
        {
            if (batch.Outcome(member).HasFlag(Outcomes.Improved))
            {
                ref var largest = ref IsInValue(batch, member) ? ref value : ref violation;
                largest = Math.Max(largest, batch.Gain(member));
            }
        }

        return new(value, violation);
    }

    public double Gain(Batch batch, int member) =>
        this == None ? batch.Gain(member) : batch.Gain(member) / (IsInValue(batch, member) ? OfValue : OfViolation);

    private static bool IsInValue(Batch batch, int member) =>
        batch.Candidates.Fitness(member).Tier == batch.Incumbents.Fitness(member).Tier;
}
