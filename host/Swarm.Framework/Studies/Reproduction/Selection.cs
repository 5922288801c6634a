using Swarm.Analysis.Statistics;
using Swarm.Experiments.Planning;
using Swarm.Results;

namespace Swarm.Studies.Reproduction;

/// <summary>Which of a sample's results ranks it.</summary>
internal enum Criterion
{
    Mean,
    Best,
    Median,
}

/// <summary>Some algorithms on some problems, compared among themselves, as one table of a paper does.</summary>
internal sealed class Selection
{
    public Selection(Comparison analysis, IReadOnlyList<string> algorithms, ProblemFilter filter)
    {
        Problems =
        [
            .. analysis.Problems.Where(problem =>
                filter.Admits(problem.Cell.Key.Problem, problem.Cell.Key.Dimension)
                && algorithms.Any(algorithm => problem[algorithm] is not null)
            ),
        ];
        Algorithms = [.. algorithms.Where(algorithm => Problems.Exists(problem => problem[algorithm] is not null))];
    }

    /// <summary>Those on which any of the algorithms has a result.</summary>
    public List<ProblemSamples> Problems { get; }

    /// <summary>Those that have a result.</summary>
    public List<string> Algorithms { get; }

    /// <summary>The problems on which all of them have. Only these count across problems.</summary>
    public List<ProblemSamples> Common => field ??= Complete(Algorithms);

    /// <summary>Refuses labels and patterns that pick none of a study's cells.</summary>
    public static void Check(
        IEnumerable<string> algorithms,
        SourceLocation location,
        ProblemFilter filter,
        IReadOnlyList<CellKey> cells,
        Faults faults
    )
    {
        filter.Check([.. cells.Select(key => (key.Problem, key.Dimension)).Distinct()], faults);
        var known = cells.Select(key => key.Algorithm).Distinct().ToList();
        foreach (var label in algorithms.Except(known))
        {
            faults.Add(location, $"'{label}' is none of the experiment's algorithms.{Spelling.Suggest(label, known)}");
        }
    }

    public List<ProblemSamples> Complete(IEnumerable<string> algorithms) =>
        Problems.FindAll(problem => algorithms.All(algorithm => problem[algorithm] is not null));

    public IEnumerable<Sample> SamplesOn(ProblemSamples problem) =>
        Algorithms.Select(algorithm => problem[algorithm]).OfType<Sample>();

    /// <summary>Equal results share the mean of their places.</summary>
    public double RankOf(ProblemSamples problem, string algorithm, Criterion by = Criterion.Mean)
    {
        var own = StandingOf(problem[algorithm]!, by);
        var equals = SamplesOn(problem).Count(sample => StandingOf(sample, by).CompareTo(own) == 0);
        return PlaceOf(problem, algorithm, by) + ((equals - 1) / 2.0);
    }

    /// <summary>Equal results all take the first of their places, as in a race.</summary>
    public int PlaceOf(ProblemSamples problem, string algorithm, Criterion by = Criterion.Mean)
    {
        var own = StandingOf(problem[algorithm]!, by);
        return 1 + SamplesOn(problem).Count(sample => StandingOf(sample, by).CompareTo(own) < 0);
    }

    private static Standing StandingOf(Sample sample, Criterion by) =>
        by switch
        {
            Criterion.Mean => sample.Overall,
            Criterion.Best => sample.Standings.Min(),
            _ => Median([.. sample.Standings.Order()]),
        };

    private static Standing Median(Standing[] sorted)
    {
        var (lower, upper) = (sorted[(sorted.Length - 1) / 2], sorted[sorted.Length / 2]);
        return new(
            Summary.Quantile([lower.Violation, upper.Violation], 0.5),
            Summary.Quantile([lower.Score, upper.Score], 0.5)
        );
    }
}
