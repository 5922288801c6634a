namespace Swarm.Operators.Progress;

internal static class Successes
{
    /// <summary>Whether a judged candidate was evaluated, and is better than its incumbent or equal to it.</summary>
    public static bool IsNotWorse(this Batch batch, int member) =>
        !batch.Outcome(member).HasFlag(Outcomes.Skipped)
        && batch.Candidates.Fitness(member) <= batch.Incumbents.Fitness(member);
}
