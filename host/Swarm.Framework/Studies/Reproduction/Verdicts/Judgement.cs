namespace Swarm.Studies.Reproduction.Verdicts;

/// <summary>How many verdicts there are of each kind.</summary>
internal sealed class VerdictCounts(IEnumerable<Agreement> verdicts)
{
    private readonly Dictionary<Agreement, int> _counts = verdicts.CountBy(verdict => verdict).ToDictionary();

    public int Total => _counts.Values.Sum();

    public int this[Agreement kind] => _counts.GetValueOrDefault(kind);
}

/// <summary>The verdicts on one algorithm, on one suite at one dimension.</summary>
internal sealed record FamilyCounts(string Algorithm, string Suite, bool PublishedOnly, VerdictCounts Counts);

/// <summary>All that a reproduction has decided. <see cref="ReproductionReport"/> puts it into words.</summary>
/// <param name="Subject">The paper's own algorithm.</param>
/// <param name="Rows">The verdicts on its published rows.</param>
/// <param name="Claims">The verdicts on its counts.</param>
internal sealed record Judgement(string Subject, IReadOnlyList<RowVerdict> Rows, IReadOnlyList<ClaimVerdict> Claims)
{
    public IEnumerable<RowVerdict> OwnRows => Rows.Where(verdict => verdict.Row.Algorithm == Subject);

    public VerdictCounts OnOwnRows => new(OwnRows.Select(verdict => verdict.Agreement));

    public VerdictCounts OnClaims =>
        new(Claims.Where(verdict => verdict.Claim.Published is not null).Select(verdict => verdict.Agreement));

    public int ImpossibleRows => Rows.Count(verdict => verdict.Impossible is not null);

    /// <summary>What the user can remove by running the study as it is written.</summary>
    public IEnumerable<Obstacle> Shortfalls =>
        Rows.Where(verdict => verdict.Row.Algorithm == Subject)
            .Select(verdict => verdict.Obstacle)
            .Concat(Claims.Select(verdict => verdict.Obstacle))
            .Intersect([
                Obstacle.TooFewRuns,
                Obstacle.OtherBudget,
                Obstacle.CutShort,
                Obstacle.OtherAlgorithm,
                Obstacle.OtherProblem,
            ]);

    /// <summary>Algorithm by algorithm, and last those that are only published.</summary>
    public IEnumerable<FamilyCounts> Families =>
        Rows.GroupBy(verdict => verdict.Row.Algorithm)
            .SelectMany(algorithm => algorithm.GroupBy(verdict => verdict.Family))
            .Select(family => new FamilyCounts(
                family.Key.Algorithm,
                family.Key.Suite,
                family.First().PublishedOnly,
                new(family.Select(verdict => verdict.Agreement))
            ))
            .OrderBy(family => family.PublishedOnly);
}
