using MathNet.Numerics;
using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;

namespace Swarm.Studies.Reproduction.Verdicts;

/// <summary>Our count beside a claimed one.</summary>
internal sealed record ClaimVerdict(Claim Claim, int Ours, int Of, Agreement Agreement, Obstacle Obstacle)
{
    /// <summary>After Holm's correction; NaN if there was no test.</summary>
    public double P { get; init; } = double.NaN;

    /// <summary>The fewest runs in any cell that it counts.</summary>
    public int Runs { get; init; }

    /// <summary>Against a single rival, the outcomes of each test.</summary>
    public IReadOnlyDictionary<ProblemTest, Tally> Tallies { get; init; } = new Dictionary<ProblemTest, Tally>();

    /// <summary>Against a single rival, the median share by which the mean error is lower where it wins.</summary>
    public double Gain { get; init; } = double.NaN;

    /// <summary>Out of how many the paper counts.</summary>
    public int PublishedOf { get; init; }
}

/// <summary>
/// Counts what a claim counts, by the paper's own test. Fisher's exact test at 5%, with Holm's correction, looks for a
/// difference between the counts.
/// </summary>
internal static class ClaimJudge
{
    /// <summary>A count takes this many runs, unless the paper itself has fewer.</summary>
    public const int FewestRuns = 10;

    /// <summary>Counts agree if their shares differ by no more: by 4 of 29, say.</summary>
    public const double Margin = 0.15;

    public static IReadOnlyList<ClaimVerdict> Judge(PaperSection paper, Comparison analysis, Protocol protocol)
    {
        var verdicts = Array.ConvertAll(paper.Claims, claim => Count(claim, paper.Test, analysis, protocol));
        var p = Significance.Holm([
            .. verdicts.Select(verdict =>
                verdict.Obstacle == Obstacle.None
                    ? Fisher(verdict.Ours, verdict.Of, verdict.Claim.Published!.Value, verdict.PublishedOf)
                    : double.NaN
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
                            P = p[k],
                            Agreement = Decide(verdict, p[k], protocol),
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

    private static Agreement Decide(ClaimVerdict verdict, double p, Protocol protocol)
    {
        var gap = ((double)verdict.Ours / verdict.Of) - ((double)verdict.Claim.Published!.Value / verdict.PublishedOf);

        // Fewer runs find fewer wins, so a shortfall may then be the test's and not the algorithm's.
        var isWeaker = verdict.Claim.Counts == Counted.Wins && verdict.Runs < protocol.Runs;
        return p >= Significance.Level ? (Math.Abs(gap) <= Margin ? Agreement.Agrees : Agreement.Undecided)
            : gap > 0 ? Agreement.Better
            : isWeaker ? Agreement.Undecided
            : Agreement.Worse;
    }

    private static ClaimVerdict Count(Claim claim, ProblemTest test, Comparison analysis, Protocol protocol)
    {
        var filter = new ProblemFilter(claim.Only, claim.Dimension, new SourceLocation(""));
        string[] labels = [claim.Algorithm, .. claim.Against];
        var problems = new Selection(analysis, labels, filter).Complete(labels);
        var samples = problems.SelectMany(problem => labels.Select(label => problem[label]!)).ToList();
        var planned = protocol.Keys.Count(key =>
            key.Algorithm == claim.Algorithm
            && filter.Admits(key.Problem, key.Dimension)
            && claim.Against.All(rival => protocol.Has(key with { Algorithm = rival }))
        );
        var won = problems.FindAll(problem => OutcomesOn(problem, test).All(outcome => outcome == Outcome.Win));
        var (ours, of) = claim.Counts switch
        {
            Counted.Wins => (won.Count, problems.Count),
            Counted.BestMeans => (problems.Count(HasBestMean), problems.Count),
            _ => (samples.Sum(sample => sample.Successes), samples.Sum(sample => sample.Count)),
        };
        var publishedOf = claim.Of ?? (claim.Counts == Counted.Successes ? planned * protocol.Runs : planned);
        var runs = samples.Select(sample => sample.Count).DefaultIfEmpty().Min();
        var breach = samples.Select(sample => protocol.Check(sample.Cell)).DefaultIfEmpty().Max();
        var isUntested = problems.Exists(problem => OutcomesOn(problem, test).Contains(Outcome.TooFew));
        var obstacle =
            of == 0 ? Obstacle.NotRun
            : claim.Published is null ? Obstacle.NothingPublished
            : problems.Count < planned || claim.Published > publishedOf ? Obstacle.PartlyRun
            : breach != Obstacle.None ? breach
            : runs < Math.Clamp(protocol.Runs, RowJudge.FewestRuns, FewestRuns) ? Obstacle.TooFewRuns
            : claim.Counts == Counted.Wins && isUntested ? Obstacle.TooFewRuns
            : Obstacle.None;
        var verdict = new ClaimVerdict(claim, ours, of, Agreement.CannotCompare, obstacle)
        {
            Runs = runs,
            PublishedOf = publishedOf,
        };
        return claim.Against is not [var single] || of == 0
            ? verdict
            : verdict with
            {
                Tallies = Enum.GetValues<ProblemTest>()
                    .ToDictionary(any => any, any => Tally.Of([.. problems.SelectMany(one => OutcomesOn(one, any))])),
                Gain = Summary.Of(won.Select(problem => Gain(problem, single)).Where(double.IsFinite)).Median,
            };

        IEnumerable<Outcome> OutcomesOn(ProblemSamples problem, ProblemTest by) =>
            claim.Against.Select(rival => problem.OutcomeOf(by, claim.Algorithm, rival));

        bool HasBestMean(ProblemSamples problem) =>
            claim.Against.All(rival => problem.Ranks[claim.Algorithm] <= problem.Ranks[rival]);

        double Gain(ProblemSamples problem, string rival) =>
            problem.Cell.BestKnown is null
                ? double.NaN
                : 1 - (problem[claim.Algorithm]!.Summary.Mean / problem[rival]!.Summary.Mean);
    }
}
