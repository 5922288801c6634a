using Swarm.Analysis.Statistics;

namespace Swarm.Analysis.Findings;

/// <summary>
/// How results depend on swept parameters: a line for one, a heat map for two, and a line for each of more.
/// </summary>
internal static class SweepCharts
{
    /// <summary>With more problems, only the mean rank is shown.</summary>
    private const int MostSingleProblems = 4;

    public static IEnumerable<ReportChart> Of(Comparison analysis)
    {
        foreach (var sweep in Sweep.Of(analysis))
        {
            var problems = analysis
                .Problems.Where(problem => sweep.Members.Any(member => problem[member] is not null))
                .ToList();
            var common = problems.FindAll(problem => sweep.Members.All(member => problem[member] is not null));
            var responses = new List<Response>();
            if (common.Count > 1 || (common.Count == 1 && sweep.Parameters.Count > 2))
            {
                responses.Add(MeanRank(sweep, common));
            }

            if (problems.Count <= MostSingleProblems && sweep.Parameters.Count <= 2)
            {
                responses.AddRange(problems.Select(problem => Median(sweep, problem)));
            }

            foreach (var chart in responses.SelectMany(response => Charts(sweep, response)))
            {
                yield return chart;
            }
        }
    }

    private static Response MeanRank(Sweep sweep, List<ProblemSamples> problems)
    {
        var ranks = problems.ConvertAll(problem => Ranks.Of(sweep.Members.Select(member => problem[member]!.Overall)));
        var subject = $"over {Wording.Count(problems.Count, "problem")}";
        var note = $"The mean rank among the {sweep.Members.Count} members of the sweep; lower is better.";
        return new("mean rank", subject, note, FriedmanTest.Of(ranks).MeanRanks);
    }

    private static Response Median(Sweep sweep, ProblemSamples problem)
    {
        var (cell, measure) = (problem.Cell, Wording.MeasureName(problem.Cell));
        var scale = Scale.Of(cell, sweep.Members.Select(member => problem[member]?.Summary.Median ?? double.NaN));
        var note = $"The median {measure} of the feasible runs.{scale.Note}";
        return new($"median {measure}", $"on {problem.Title}", note, Quantiles(0.5))
        {
            Low = Quantiles(0.25),
            High = Quantiles(0.75),
            Log = scale.IsLogarithmic,
            HigherIsBetter = cell is { Maximize: true, BestKnown: null },
        };

        double[] Quantiles(double share) => [.. sweep.Members.Select(member => Quantile(problem[member], share))];

        double Quantile(Sample? sample, double share) =>
            sample is { Measures.Count: > 0 }
                ? scale.Show(Summary.Quantile([.. sample.Measures.Order()], share))
                : double.NaN;
    }

    private static IEnumerable<ReportChart> Charts(Sweep sweep, Response response) =>
        sweep.Parameters is [var across, var down]
            ? [Map(sweep, across, down, response)]
            : sweep.Parameters.Select(parameter => Line(sweep, parameter, response));

    private static HeatMap Map(Sweep sweep, SweptParameter across, SweptParameter down, Response response)
    {
        var values = across.OfMember.Zip(down.OfMember).Zip(response.Values).ToDictionary();
        var title = $"{sweep.Name}: {response.Name} by {across.Name} and {down.Name}, {response.Subject}";
        return new(title, across.Values, down.Values, [.. down.Values.Select(Row)])
        {
            XTitle = across.Name,
            YTitle = down.Name,
            LogY = response.Log,
            HigherIsBetter = response.HigherIsBetter,
            Note = $"{response.Note} The best is the darkest.",
        };

        double[] Row(string row) =>
            [.. across.Values.Select(column => values.GetValueOrDefault((column, row), double.NaN))];
    }

    private static LineChart Line(Sweep sweep, SweptParameter parameter, Response response)
    {
        var numbers = parameter.Numbers;
        var x = numbers.Count > 0 ? numbers : [.. parameter.Values.Select((_, place) => (double)place)];
        var curve = new Curve(sweep.Name, x, ByValue(response.Values))
        {
            Low = ByValue(response.Low),
            High = ByValue(response.High),
        };
        var band = response.Low.Length > 0 ? " The band runs from the first quartile to the third." : "";
        var others = sweep.Parameters.Count > 1 ? " It is averaged over the other parameters." : "";
        return new($"{sweep.Name}: {response.Name} by {parameter.Name}, {response.Subject}", [curve])
        {
            XTitle = parameter.Name,
            YTitle = response.Name,
            LogX = numbers is [> 0, ..] && numbers[^1] > 20 * numbers[0],
            LogY = response.Log,
            Markers = true,
            Categories = numbers.Count > 0 ? [] : parameter.Values,
            Note = response.Note + band + others,
        };

        double[] ByValue(double[] ofMember)
        {
            var groups = parameter.OfMember.Zip(ofMember).ToLookup(pair => pair.First, pair => pair.Second);
            return groups.Count == 0 ? [] : [.. parameter.Values.Select(value => groups[value].Average())];
        }
    }

    /// <summary>One figure for each member of a sweep.</summary>
    private sealed record Response(string Name, string Subject, string Note, double[] Values)
    {
        public double[] Low { get; init; } = [];

        public double[] High { get; init; } = [];

        public bool Log { get; init; }

        public bool HigherIsBetter { get; init; }
    }
}
