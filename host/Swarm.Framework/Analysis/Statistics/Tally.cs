namespace Swarm.Analysis.Statistics;

/// <summary>
/// On how many problems the rank-sum test finds one algorithm better than another, no different, or worse.
/// </summary>
internal sealed record Tally(int Wins, int Ties, int Losses)
{
    /// <summary>The problems with enough runs for the test.</summary>
    public int Tested => Wins + Ties + Losses;

    public static Tally Of(IReadOnlyList<Outcome> outcomes) =>
        new(
            outcomes.Count(outcome => outcome == Outcome.Win),
            outcomes.Count(outcome => outcome == Outcome.Tie),
            outcomes.Count(outcome => outcome == Outcome.Loss)
        );

    public override string ToString() => Tested == 0 ? "too few runs" : $"{Wins}/{Ties}/{Losses}";
}
