namespace Swarm.Sdk;

/// <summary>
/// How good a point is, as a constraint handler sees it. Lower is better, and the tier counts before the score.
/// </summary>
/// <param name="Tier">Compared first: the violation under the feasibility rules, 0 under a penalty.</param>
/// <param name="Score">Compared between equal tiers: the objective, with any penalty.</param>
public readonly record struct Fitness(double Tier, double Score) : IComparable<Fitness>
{
    /// <summary>The fitness of a point that failed or was never evaluated.</summary>
    public static Fitness Worst => new(double.PositiveInfinity, double.PositiveInfinity);

    // These operators use & and |, since a branch on the outcome of a trial is mispredicted half the time.

    /// <summary>Whether a is strictly better.</summary>
    public static bool operator <(Fitness a, Fitness b) =>
        (a.Tier < b.Tier) | ((a.Tier == b.Tier) & (a.Score < b.Score));

    /// <summary>Whether a is not worse.</summary>
    public static bool operator <=(Fitness a, Fitness b) => !(b < a);

    /// <summary>Whether a is strictly worse.</summary>
    public static bool operator >(Fitness a, Fitness b) => b < a;

    /// <summary>Whether a is not better.</summary>
    public static bool operator >=(Fitness a, Fitness b) => !(a < b);

    /// <summary>
    /// How far apart two points are: in tier if that differs, else in score. It is 0 where that is not finite.
    /// </summary>
    public static double Distance(Fitness a, Fitness b)
    {
        var distance = Math.Abs(a.Tier != b.Tier ? a.Tier - b.Tier : a.Score - b.Score);
        return double.IsFinite(distance) ? distance : 0;
    }

    /// <inheritdoc/>
    public int CompareTo(Fitness other) =>
        this < other ? -1
        : other < this ? 1
        : 0;
}
