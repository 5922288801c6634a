using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>One problem at one dimension, with the samples of the algorithms that the experiment runs on it.</summary>
internal sealed class ProblemSamples(IReadOnlyList<Sample> samples, string title)
{
    private readonly Dictionary<string, Sample> _byAlgorithm = samples.ToDictionary(sample =>
        sample.Cell.Key.Algorithm
    );

    /// <summary>Its label, and its dimension if the experiment has the problem at several.</summary>
    public string Title { get; } = title;

    public IReadOnlyList<Sample> Samples { get; } = samples;

    /// <summary>One of its cells, for the facts of the problem.</summary>
    public CellInfo Cell => Samples[0].Cell;

    /// <summary>Null if the algorithm has no result here.</summary>
    public Sample? this[string algorithm] =>
        _byAlgorithm.GetValueOrDefault(algorithm) is { Count: > 0 } sample ? sample : null;

    /// <summary>The algorithms with a result here, each with its rank among them.</summary>
    public IReadOnlyDictionary<string, double> Ranks => field ??= Rank([.. Samples.Where(sample => sample.Count > 0)]);

    /// <summary>Whether no algorithm ranks before this one, though some other has a result.</summary>
    public bool IsBest(string algorithm) =>
        Ranks.Count > 1 && Ranks.TryGetValue(algorithm, out var rank) && rank == BestRank;

    public RankSumTest Test(string first, string second) =>
        RankSumTest.Of(this[first]?.Standings ?? [], this[second]?.Standings ?? []);

    private double? BestRank => field ??= Ranks.Values.Min();

    private static Dictionary<string, double> Rank(List<Sample> ran) =>
        Statistics
            .Ranks.Of(ran.Select(sample => sample.Overall))
            .Values.Select((rank, k) => KeyValuePair.Create(ran[k].Cell.Key.Algorithm, rank))
            .ToDictionary();
}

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

/// <summary>
/// An experiment's results, reduced to what compares its algorithms. It keeps a few numbers of each run, and no trace.
/// </summary>
internal sealed class Comparison
{
    private readonly Dictionary<(string, string), Tally> _tallies = [];

    private Comparison(ExperimentResults results, List<Sample> samples)
    {
        (Results, Samples) = (results, samples);
        Algorithms = [.. samples.Select(sample => sample.Cell.Key.Algorithm).Distinct()];
        var problems = samples.GroupBy(sample => (sample.Cell.Key.Problem, sample.Cell.Key.Dimension)).ToList();
        var dimensions = problems.CountBy(problem => problem.Key.Problem).ToDictionary();
        Problems =
        [
            .. problems.Select(problem => new ProblemSamples(
                [.. problem],
                dimensions[problem.Key.Problem] > 1
                    ? $"{problem.Key.Problem} D={problem.Key.Dimension}"
                    : problem.Key.Problem
            )),
        ];

        Contenders = [.. Algorithms.Where(algorithm => Problems.Any(problem => problem[algorithm] is not null))];
        CommonProblems =
        [
            .. Problems.Where(problem => Contenders.Count > 0 && problem.Ranks.Count == Contenders.Count),
        ];
        Friedman =
            Contenders.Count < 2 || CommonProblems.Count == 0
                ? null
                : FriedmanTest.Of([
                    .. CommonProblems.Select(problem =>
                        Ranks.Of(Contenders.Select(algorithm => problem[algorithm]!.Overall))
                    ),
                ]);
        Ranking = Friedman is null
            ? []
            :
            [
                .. Contenders
                    .Select((algorithm, k) => new Placing(algorithm, Friedman.MeanRanks[k], Friedman.HolmP[k]))
                    .OrderBy(placing => placing.MeanRank),
            ];
    }

    public ExperimentResults Results { get; }

    /// <summary>One for each cell, in their order.</summary>
    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>In the file's order.</summary>
    public IReadOnlyList<string> Algorithms { get; }

    public IReadOnlyList<ProblemSamples> Problems { get; }

    /// <summary>The algorithms that have a result.</summary>
    public IReadOnlyList<string> Contenders { get; }

    /// <summary>
    /// The first contender. The tables mark how each other one fares against it, as papers do for their own.
    /// </summary>
    public string? Reference => Contenders.Count > 1 ? Contenders[0] : null;

    /// <summary>The problems on which every contender has a result. Only these count across problems.</summary>
    public IReadOnlyList<ProblemSamples> CommonProblems { get; }

    /// <summary>Of the contenders on the common problems; null if there is nothing to compare.</summary>
    public FriedmanTest? Friedman { get; }

    /// <summary>The contenders, best first; empty if there is nothing to compare.</summary>
    public IReadOnlyList<Placing> Ranking { get; }

    /// <summary>Whether there are enough problems for a test across them.</summary>
    public bool TestsAcrossProblems => Friedman is not null && CommonProblems.Count >= SignedRankTest.FewestPairs;

    /// <summary>What the summaries are of.</summary>
    public string MeasureName =>
        Problems.All(problem => problem.Cell.BestKnown is not null) ? "error"
        : Problems.All(problem => problem.Cell.BestKnown is null) ? "value"
        : "error (or value, where no best is known)";

    /// <summary>
    /// Reads each cell once. <paramref name="onCell"/> sees its runs, so that a caller who needs more need not read
    /// them again.
    /// </summary>
    public static Comparison Of(ExperimentResults results, Action<CellInfo, IReadOnlyList<RunRecord>>? onCell = null)
    {
        var samples = new List<Sample>();
        foreach (var cell in results.Cells)
        {
            var runs = results.ReadRuns(cell.Key);
            onCell?.Invoke(cell, runs);
            samples.Add(new Sample(cell, runs, results.PlannedRuns(cell)));
        }

        return new Comparison(results, samples);
    }

    public Tally Tally(string first, string second)
    {
        if (_tallies.TryGetValue((second, first), out var reverse))
        {
            return new Tally(reverse.Losses, reverse.Ties, reverse.Wins);
        }

        return _tallies.TryGetValue((first, second), out var known)
            ? known
            : _tallies[(first, second)] = Statistics.Tally.Of([
                .. Problems.Select(problem => problem.Test(first, second).Outcome),
            ]);
    }

    /// <summary>
    /// Tests two contenders' means across the common problems. A difference in feasible runs outranks any in the mean.
    /// </summary>
    public SignedRankTest SignedRank(string first, string second) =>
        SignedRankTest.Of([
            .. CommonProblems.Select(problem => Difference(problem[first]!.Overall, problem[second]!.Overall)),
        ]);

    private static double Difference(Standing first, Standing second) =>
        first == second ? 0
        : first.Violation == second.Violation ? first.Score - second.Score
        : (first.Violation - second.Violation) * double.PositiveInfinity;
}

/// <summary>
/// An algorithm's mean rank, and its Holm-corrected p-value against the best ranked (NaN for that one).
/// </summary>
internal sealed record Placing(string Algorithm, double MeanRank, double HolmP);
