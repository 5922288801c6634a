using MathNet.Numerics;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;

namespace Swarm.Studies.Reproduction;

/// <summary>Our count beside a claimed one. <see cref="Tally"/> is there for wins against one rival.</summary>
internal sealed record ClaimVerdict(Claim Claim, int Ours, int Of, Agreement Agreement, string Reason, Tally? Tally);

/// <summary>
/// Counts what a claim counts. The counts agree unless Fisher's exact test tells them apart at 5%, with Holm's
/// correction.
/// </summary>
internal static class ClaimJudge
{
    public static IReadOnlyList<ClaimVerdict> Judge(IReadOnlyList<Claim> claims, Comparison analysis)
    {
        var verdicts = claims.Select(claim => Count(claim, analysis)).ToList();
        var p = Significance.Holm([
            .. verdicts.Select(verdict =>
                verdict.Reason.Length > 0
                    ? double.NaN
                    : Fisher(verdict.Ours, verdict.Of, verdict.Claim.Published!.Value, verdict.Claim.Of ?? verdict.Of)
            ),
        ]);
        return
        [
            .. verdicts.Select(
                (verdict, k) =>
                    double.IsNaN(p[k])
                        ? verdict
                        : verdict with
                        {
                            Agreement = Direction(verdict, p[k]),
                            Reason = $"p = {Wording.P(p[k])}",
                        }
            ),
        ];
    }

    /// <summary>The two-sided p-value that a of n and b of m have one rate.</summary>
    public static double Fisher(int a, int n, int b, int m)
    {
        double Chance(int k) =>
            Math.Exp(
                SpecialFunctions.BinomialLn(n, k)
                    + SpecialFunctions.BinomialLn(m, a + b - k)
                    - SpecialFunctions.BinomialLn(n + m, a + b)
            );
        return Math.Min(
            1,
            Enumerable.Range(0, n + 1).Select(Chance).Where(chance => chance <= Chance(a) * (1 + 1e-7)).Sum()
        );
    }

    private static Agreement Direction(ClaimVerdict verdict, double p) =>
        p >= Significance.Level ? Agreement.Agrees
        : (double)verdict.Ours / verdict.Of > (double)verdict.Claim.Published!.Value / (verdict.Claim.Of ?? verdict.Of)
            ? Agreement.Better
        : Agreement.Worse;

    private static ClaimVerdict Count(Claim claim, Comparison analysis)
    {
        var filter = new ProblemFilter(claim.Only, claim.Dimension, new SourceLocation(""));
        var problems = analysis
            .Problems.Where(problem =>
                filter.Admits(problem.Cell.Key.Problem, problem.Cell.Key.Dimension)
                && claim.Against.Append(claim.Algorithm).All(label => problem[label] is not null)
            )
            .ToList();
        var outcomes = problems
            .Select(problem => claim.Against.Select(rival => problem.Test(claim.Algorithm, rival).Outcome).ToList())
            .ToList();
        var (ours, of) = claim.Counts switch
        {
            Counted.Wins => (
                outcomes.Count(each => each.TrueForAll(outcome => outcome == Outcome.Win)),
                problems.Count
            ),
            Counted.BestMeans => (
                problems.Count(problem =>
                    claim.Against.All(rival => problem.Ranks[claim.Algorithm] <= problem.Ranks[rival])
                ),
                problems.Count
            ),
            _ => (
                problems.Sum(problem => problem[claim.Algorithm]!.Successes),
                problems.Sum(problem => problem[claim.Algorithm]!.Count)
            ),
        };
        var obstacle =
            of == 0 ? "not run"
            : claim.Counts == Counted.Wins && outcomes.Any(each => each.Contains(Outcome.TooFew))
                ? "too few runs for a test"
            : claim.Published is null ? "the paper gives no count"
            : claim.Published > (claim.Of ?? of) ? "the paper counts more problems than were run"
            : "";
        return new ClaimVerdict(
            claim,
            ours,
            of,
            Agreement.CannotCompare,
            obstacle,
            claim.Against.Length == 1 ? Tally.Of([.. outcomes.Select(each => each[0])]) : null
        );
    }
}
