using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Studies.Reproduction.Outputs;

/// <summary>The tables of places and of best designs.</summary>
internal static class ResultTables
{
    public static ReportTable Places(PaperOutput output, Selection selection)
    {
        var criteria = output.OfOr("mean", "best", "median");
        var rows = selection
            .Common.GroupBy(problem => problem.Cell.Key.Dimension)
            .SelectMany(problems => criteria.Select(criterion => Row(problems, criterion)));
        return new(output.Title, ["by", .. selection.Algorithms], [.. rows])
        {
            Note =
                "How often each algorithm is first / second / third, among those that ran. Equal results share the "
                + "higher place.",
        };

        IReadOnlyList<ReportCell> Row(IGrouping<int, ProblemSamples> problems, string criterion)
        {
            var by = Enum.Parse<Criterion>(criterion, ignoreCase: true);
            return [$"D={problems.Key} {criterion}", .. selection.Algorithms.Select(Counts)];

            ReportCell Counts(string algorithm)
            {
                var places = problems.Select(problem => selection.PlaceOf(problem, algorithm, by)).ToList();
                return string.Join('/', Enumerable.Range(1, 3).Select(place => places.Count(any => any == place)));
            }
        }
    }

    public static ReportTable Designs(PaperOutput output, Selection selection, ExperimentResults results)
    {
        return new(output.Title, ["variable", .. selection.Algorithms], [.. selection.Problems.SelectMany(Rows)])
        {
            Note = "The best point of each algorithm's best run.",
        };

        IEnumerable<IReadOnlyList<ReportCell>> Rows(ProblemSamples problem)
        {
            var runs = selection.Algorithms.ConvertAll(any => problem[any] is { } sample ? BestRun(sample) : null);
            yield return Row("value", run => run.Value);
            if (runs.Exists(run => run is { Constraints.Count: > 0 }))
            {
                yield return Row("violation", run => run.Violation);
            }

            foreach (var j in Enumerable.Range(0, problem.Cell.Key.Dimension))
            {
                yield return Row($"x{j + 1}", run => j < run.Point.Count ? run.Point[j] : double.NaN);
            }

            IReadOnlyList<ReportCell> Row(string name, Func<RunResult, double> of) =>
                [
                    $"{problem.Cell.Key.Problem} {name}",
                    .. runs.Select(run => new ReportCell(run is null ? "" : Wording.Number(of(run), "G8"))),
                ];
        }

        RunResult? BestRun(Sample sample) =>
            results
                .ReadRuns(sample.Cell.Key)
                .Select(record => record.Result)
                .OfType<RunResult>()
                .MinBy(run => (run.Violation, sample.Cell.Maximize ? -run.Value : run.Value));
    }
}
