namespace Swarm.Analysis.Statistics;

/// <summary>
/// A competition's score of each contender, higher being better, over those of its problems that all of them have run.
/// </summary>
/// <param name="Year">The competition.</param>
/// <param name="Problems">How many pairs of function and dimension count here.</param>
/// <param name="OfProblems">How many count in the competition.</param>
/// <param name="Scores">By algorithm.</param>
internal sealed record CecScores(int Year, int Problems, int OfProblems, IReadOnlyDictionary<string, double> Scores)
{
    /// <summary>The scores that apply. The competitions of 2013 and 2014 define none.</summary>
    public static IReadOnlyList<CecScores> Of(Comparison analysis)
    {
        var suites = analysis.CommonProblems.ToLookup(problem =>
            CecFunction.Of(problem.Cell) is { } function and not { Year: 2017, Number: 2 } ? function.Year : 0
        );
        var of2017 = suites[2017].Where(problem => Weight(problem) > 0).ToList();
        var of2022 = suites[2022].Where(problem => problem.Cell.Key.Dimension is 10 or 20).ToList();
        var scores = new List<CecScores>();
        if (analysis.Contenders.Count > 1 && of2017.Count > 0)
        {
            scores.Add(new(2017, of2017.Count, 29 * 4, Of2017(analysis.Contenders, of2017)));
        }

        if (analysis.Contenders.Count > 1 && of2022.Count > 0)
        {
            scores.Add(new(2022, of2022.Count, 12 * 2, Of2022(analysis.Contenders, of2022)));
        }

        return scores;
    }

    private static double Weight(ProblemSamples problem) =>
        problem.Cell.Key.Dimension switch
        {
            10 => 0.1,
            30 => 0.2,
            50 => 0.3,
            100 => 0.4,
            _ => 0,
        };

    /// <summary>
    /// 50·SEmin/SE + 50·SRmin/SR, where SE and SR are the weighted sums of the mean errors and of their ranks.
    /// </summary>
    private static Dictionary<string, double> Of2017(IReadOnlyList<string> algorithms, List<ProblemSamples> problems)
    {
        var errors = Halves(algorithm => problems.Sum(problem => Weight(problem) * problem[algorithm]!.Overall.Score));
        var ranks = Halves(algorithm => problems.Sum(problem => Weight(problem) * problem.Ranks[algorithm]));
        return algorithms.Select((algorithm, k) => KeyValuePair.Create(algorithm, errors[k] + ranks[k])).ToDictionary();

        double[] Halves(Func<string, double> sumOf)
        {
            var sums = Rounding.Tie([.. algorithms.Select(sumOf)]);
            var least = sums.Min();
            return Array.ConvertAll(sums, sum => sum == least ? 50 : 50 * least / sum);
        }
    }

    /// <summary>
    /// The number of rivals' runs that an algorithm's runs beat, where those that solve a function go by their
    /// evaluations and the others by their error. All count as many runs as the one with the fewest.
    /// </summary>
    private static Dictionary<string, double> Of2022(IReadOnlyList<string> algorithms, List<ProblemSamples> problems)
    {
        var scores = algorithms.ToDictionary(algorithm => algorithm, _ => 0.0);
        foreach (var problem in problems)
        {
            var samples = algorithms.Select(algorithm => problem[algorithm]!).ToList();
            var n = samples.Min(sample => sample.Count);
            var ranks = Ranks
                .Of(
                    samples.SelectMany(sample =>
                        Enumerable.Range(0, n).Select(run => (sample.SolvedAt[run], sample.Standings[run]))
                    )
                )
                .Values;
            for (var k = 0; k < algorithms.Count; k++)
            {
                scores[algorithms[k]] +=
                    ranks[(k * n)..((k + 1) * n)].Sum(rank => ranks.Length + 1 - rank) - (n * (n + 1.0) / 2);
            }
        }

        return scores;
    }
}
