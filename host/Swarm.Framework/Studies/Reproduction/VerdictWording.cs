using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Studies.Reproduction.Verdicts;

namespace Swarm.Studies.Reproduction;

/// <summary>The words for single verdicts, the same in every table and in verdicts.csv.</summary>
internal static class VerdictWording
{
    public static string Word(Agreement agreement) =>
        agreement switch
        {
            Agreement.Agrees => "agrees",
            Agreement.Better => "better",
            Agreement.Worse => "worse",
            Agreement.Undecided => "undecided",
            _ => "cannot be compared",
        };

    public static Tone ToneOf(Agreement agreement) =>
        agreement switch
        {
            Agreement.Agrees => Tone.Plain,
            Agreement.Better => Tone.Good,
            Agreement.Worse => Tone.Bad,
            _ => Tone.Muted,
        };

    public static string Name(ProblemTest test) => test == ProblemTest.RankSum ? "rank-sum" : "signed-rank";

    public static string Heading(string algorithm, bool publishedOnly) =>
        publishedOnly ? $"{algorithm} (published only)" : algorithm;

    /// <summary>A published figure, with the doubts about its row.</summary>
    public static string Figure(RowVerdict verdict, PrintedNumber? figure)
    {
        var doubt =
            verdict.Row.IsSuspect ? "suspect"
            : verdict.Row.IsUncertain ? "uncertain"
            : null;
        var marks = Join(", ", doubt, verdict.Impossible is null ? null : "impossible");
        return (figure?.Text ?? Wording.None) + (marks.Length > 0 ? $" ({marks})" : "");
    }

    /// <summary>The verdict or what prevents one; null where the figure's marks or its heading say that.</summary>
    public static string? Brief(RowVerdict verdict) =>
        verdict.Obstacle switch
        {
            Obstacle.None => Word(verdict.Agreement),
            Obstacle.Impossible or Obstacle.PublishedOnly or Obstacle.Suspect => null,
            var obstacle => Reason(obstacle),
        };

    public static string Reason(RowVerdict verdict) =>
        verdict.Obstacle switch
        {
            Obstacle.None => Remarks(verdict),
            Obstacle.Impossible => $"impossible: {verdict.Impossible!.Text} is beyond the best known value, "
                + Wording.Number(verdict.Row.IsError ? 0 : verdict.Cell!.BestKnown!.Value, "G12"),
            Obstacle.OtherBudget => $"published for {verdict.Budget} evaluations, run with {verdict.Cell!.Budget}",
            var obstacle => Reason(obstacle),
        };

    public static string Reason(Obstacle obstacle) =>
        obstacle switch
        {
            Obstacle.PublishedOnly => "Swarm lacks this algorithm: published column only",
            Obstacle.NotRun => "not run",
            Obstacle.PartlyRun => "the paper counts more problems than were run",
            Obstacle.Suspect => "the published row is suspect",
            Obstacle.NothingPublished => "no mean is published",
            Obstacle.OtherBudget => "another budget than the paper's",
            Obstacle.CutShort => "another target or time limit than the paper's",
            Obstacle.OtherAlgorithm => "another algorithm than the study's",
            Obstacle.OtherProblem => "another problem than the study's",
            Obstacle.NoBestKnown => "errors are published, but no best value is known",
            Obstacle.TooFewRuns => "too few runs",
            _ => "",
        };

    public static string Join(string separator, params string?[] parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));

    private static string Remarks(RowVerdict verdict)
    {
        var (runs, isTested) = (verdict.Infeasible + (verdict.Ours?.Count ?? 0), !double.IsNaN(verdict.P));
        return Join(
            "; ",
            verdict.Infeasible > 0 ? $"{verdict.Infeasible} of our {runs} runs are infeasible" : null,
            verdict.Agreement == Agreement.Undecided ? "the means are shown neither to differ nor to be close" : null,
            isTested && verdict.Row.Deviation is null ? "no deviation is published, so ours stands in" : null,
            isTested && verdict.Row.Runs is null ? "the published run count is taken as ours" : null
        );
    }
}
