using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>How two algorithms' runs on one problem are compared.</summary>
internal enum ProblemTest
{
    RankSum,

    /// <summary>Pairs the runs of one number, which share a seed.</summary>
    SignedRank,
}

/// <summary>One problem at one dimension, with the samples of the algorithms that the experiment runs on it.</summary>
internal sealed class ProblemSamples(IReadOnlyList<Sample> samples)
{
    private readonly Dictionary<string, Sample> _byAlgorithm = samples.ToDictionary(sample =>
        sample.Cell.Key.Algorithm
    );

    public string Title => field ??= Cell.Title;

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

    public Outcome OutcomeOf(ProblemTest test, string first, string second) =>
        test == ProblemTest.RankSum ? Test(first, second).Outcome : PairedTest(first, second).Outcome;

    public SignedRankTest PairedTest(string first, string second) =>
        SignedRankTest.OfPairs([
            .. ByRun(first)
                .Join(ByRun(second), one => one.Run, other => other.Run, (one, other) => (Cell, one.At, other.At)),
        ]);

    private IEnumerable<(int Run, Standing At)> ByRun(string algorithm) =>
        this[algorithm] is { } sample ? sample.Runs.Select(run => run.Run).Zip(sample.Standings) : [];

    private double? BestRank => field ??= Ranks.Values.Min();

    private static Dictionary<string, double> Rank(List<Sample> ran) =>
        Statistics
            .Ranks.Of(ran.Select(sample => sample.Overall))
            .Values.Select((rank, k) => KeyValuePair.Create(ran[k].Cell.Key.Algorithm, rank))
            .ToDictionary();
}
