using Swarm.Analysis.Fronts;
using Swarm.Results;

namespace Swarm.Analysis.Statistics;

/// <summary>
/// An experiment's results, reduced to what compares its algorithms. It keeps a few numbers of each run, and no trace.
/// </summary>
internal sealed class Comparison
{
    private readonly Dictionary<(string, string), Tally> _tallies = [];
    private bool _isMarked;

    private Comparison(ExperimentResults results, List<ProblemSamples> problems, FrontScores fronts)
    {
        var samples = problems.SelectMany(problem => problem.Samples).ToDictionary(sample => sample.Cell.Key);
        (Results, Problems, Fronts) = (results, problems, fronts);
        Samples = [.. results.Cells.Select(cell => samples[cell.Key])];
        Algorithms = [.. results.Cells.Select(cell => cell.Key.Algorithm).Distinct()];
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

    /// <summary>Where there are several objectives, with an indicator as each run's value.</summary>
    public ExperimentResults Results { get; }

    public FrontScores Fronts { get; }

    /// <summary>The problems with several objectives.</summary>
    public IReadOnlyList<ProblemSamples> WithFronts =>
        [.. Problems.Where(problem => FrontScores.HasFront(problem.Cell))];

    /// <summary>The same comparison on those problems alone, by IGD+ in place of the hypervolume.</summary>
    public Comparison ByIgdPlus => field ??= Read(Fronts.ByIgdPlus, Fronts, null);

    /// <summary>The same for a reader: the label of an algorithm with imported runs says so.</summary>
    public Comparison Marked =>
        field ??= Samples.Any(sample => sample.Cell.IsImported) && !_isMarked ? WithMarks() : this;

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

    /// <summary>The longest stretches of the ranking that lie within the critical difference.</summary>
    public IEnumerable<(int First, int Last)> Cliques
    {
        get
        {
            var covered = 0;
            for (var first = 0; TestsAcrossProblems && first < Ranking.Count; first++)
            {
                var limit = Ranking[first].MeanRank + Friedman!.CriticalDifference;
                var last = Ranking.Count(placing => placing.MeanRank < limit) - 1;
                if (last > Math.Max(first, covered))
                {
                    covered = last;
                    yield return (first, last);
                }
            }
        }
    }

    /// <summary>What the summaries are of.</summary>
    public string MeasureName =>
        Problems
            .Select(problem => Wording.MeasureName(problem.Cell))
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList() switch
        {
            [] => "error",
            ["error", "value"] => "error (or value, where no best is known)",
            var names => string.Join(" or ", names),
        };

    /// <summary>
    /// Reads each cell once. <paramref name="onCell"/> sees its runs, so that a caller who needs more need not read
    /// them again.
    /// </summary>
    public static Comparison Of(ExperimentResults results, Action<CellInfo, IReadOnlyList<RunRecord>>? onCell = null)
    {
        var fronts = new FrontScores(results);
        return Read(fronts.ByHypervolume, fronts, onCell);
    }

    private static Comparison Read(
        ExperimentResults results,
        FrontScores fronts,
        Action<CellInfo, IReadOnlyList<RunRecord>>? onCell
    )
    {
        var problems = new List<ProblemSamples>();
        foreach (var cells in results.Cells.GroupBy(cell => (cell.Key.Problem, cell.Key.Dimension)))
        {
            var samples = new List<Sample>();
            foreach (var cell in cells)
            {
                var runs = results.ReadRuns(cell.Key);
                onCell?.Invoke(cell, runs);
                samples.Add(new Sample(cell, runs, results.PlannedRuns(cell)));
            }

            problems.Add(new ProblemSamples(Rounding.Tie(samples)));
        }

        return new Comparison(results, problems, fronts);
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
        SignedRankTest.OfPairs([
            .. CommonProblems.Select(problem =>
                (problem[first]!.Cell, problem[first]!.Overall, problem[second]!.Overall)
            ),
        ]);

    private Comparison WithMarks()
    {
        var labels = Results.Cells.GroupBy(cell => cell.Key.Algorithm).ToDictionary(cells => cells.Key, Label);
        var stored = Results.Cells.ToDictionary(cell => Mark(cell).Key, cell => cell.Key);
        var results = Results with
        {
            Cells = [.. Results.Cells.Select(Mark)],
            ReadRuns = key => Results.ReadRuns(stored[key]),
        };
        var problems = Problems.Select(problem => new ProblemSamples([
            .. problem.Samples.Select(sample => sample with { Cell = Mark(sample.Cell) }),
        ]));
        return new(results, [.. problems], Fronts) { _isMarked = true };

        CellInfo Mark(CellInfo cell) => cell with { Key = cell.Key with { Algorithm = labels[cell.Key.Algorithm] } };

        // A mark must not make one algorithm's label another's.
        string Label(IGrouping<string, CellInfo> cells)
        {
            var mark =
                cells.All(cell => cell.IsImported) ? " (imported)"
                : cells.Any(cell => cell.IsImported) ? " (partly imported)"
                : "";
            var label = cells.Key + mark;
            while (mark.Length > 0 && Algorithms.Contains(label))
            {
                label += "*";
            }

            return label;
        }
    }
}

/// <summary>
/// An algorithm's mean rank, and its Holm-corrected p-value against the best ranked (NaN for that one).
/// </summary>
internal sealed record Placing(string Algorithm, double MeanRank, double HolmP);
