using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Results;
using Swarm.Studies.Reproduction.Verdicts;

namespace Swarm.Studies.Reproduction.Outputs;

/// <summary>
/// A paper's usual table: some statistics of each algorithm on each problem, each over the published one.
/// </summary>
internal sealed class StatisticsTable(PaperOutput output, Selection selection, Judgement judgement)
{
    public static readonly string[] Choices =
    [
        "mean",
        "sd",
        "best",
        "median",
        "worst",
        "rank",
        "violation",
        "feasible",
        "successes",
    ];

    // A row that several tables print stands under the first of them alone.
    private readonly Dictionary<CellKey, RowVerdict> _published = judgement
        .Rows.OrderBy(verdict => !output.IsNamed(verdict.Row.Table))
        .DistinctBy(verdict => verdict.Row.Key)
        .ToDictionary(verdict => verdict.Row.Key);

    /// <summary>Those with a result or a published figure.</summary>
    private List<string> Columns =>
        field ??= [
            .. output
                .Algorithms.Union(selection.Algorithms)
                .Where(algorithm =>
                    selection.Problems.Exists(any =>
                        any[algorithm] is not null || Published(any, algorithm) is not null
                    )
                ),
        ];

    private string Reference => selection.Algorithms[0];

    public ReportTable Make(ProblemTest test)
    {
        var statistics = output.OfOr("mean", "sd");
        var rows = selection.Problems.SelectMany(problem => statistics.Select(name => Row(problem, name, test)));
        var compares = selection.Algorithms.Count > 1;
        var signs =
            $" By the {VerdictWording.Name(test)} test at 5%, a result is better than (+), no different from (=) or "
            + $"worse than (-) that of {Reference}. Ranks are by the mean, among the algorithms that ran here, and so "
            + "are those of the paper's means.";
        return new(
            output.Title,
            ["problem", .. Columns.Select(Heading)],
            [.. rows, .. compares && selection.Problems.Count > 1 ? Totals() : []]
        )
        {
            Note =
                "Of the feasible runs; errors where a best value is known, unless the paper prints values."
                + (compares ? signs : ""),
        };
    }

    private RowVerdict? Published(ProblemSamples problem, string algorithm) =>
        _published.GetValueOrDefault(problem.Cell.Key with { Algorithm = algorithm });

    private string Heading(string algorithm) =>
        VerdictWording.Heading(algorithm, !selection.Algorithms.Contains(algorithm));

    private IReadOnlyList<ReportCell> Row(ProblemSamples problem, string statistic, ProblemTest test)
    {
        var inValues =
            problem.Cell.BestKnown is null || Columns.Exists(any => Published(problem, any) is { Row.IsError: false });
        return [$"{problem.Title} {statistic}", .. Columns.Select(Cell)];

        ReportCell Cell(string algorithm)
        {
            var (sample, verdict) = (problem[algorithm], Published(problem, algorithm));
            var printed = verdict is null ? null : Printed(problem, verdict, statistic);
            var cell = new ReportCell(sample is null ? "" : Ours(problem, sample, statistic, inValues))
            {
                Detail = printed is null ? null : $"paper {printed}",
            };
            if (sample is null || statistic != "mean")
            {
                return cell;
            }

            var mark = algorithm == Reference ? "" : Wording.Mark(problem.OutcomeOf(test, algorithm, Reference));
            var feasible = sample.FeasibleRate is > 0 and < 1
                ? $"{Wording.Percent(sample.FeasibleRate)} feasible"
                : null;
            var judged = printed is null ? null : VerdictWording.Brief(verdict!);
            return cell with
            {
                Tone = verdict?.Agreement is Agreement.Better or Agreement.Worse
                    ? VerdictWording.ToneOf(verdict.Agreement)
                    : Tone.Plain,
                Bold = selection.Algorithms.Count > 1 && selection.PlaceOf(problem, algorithm) == 1,
                Mark = mark.Length > 0 ? mark : null,
                Detail = VerdictWording.Join(", ", feasible, cell.Detail, judged) is [_, ..] detail ? detail : null,
            };
        }
    }

    private string Ours(ProblemSamples problem, Sample sample, string statistic, bool inValues)
    {
        var values = sample
            .Runs.Where(run => run.Violation == 0 && double.IsFinite(run.Value))
            .Select(run => run.Value);
        var summary = inValues ? Summary.Of(values, sample.Cell.Maximize) : sample.Summary;
        return statistic switch
        {
            "rank" => Wording.Number(selection.RankOf(problem, sample.Cell.Key.Algorithm)),
            "violation" => Wording.Scientific(sample.Runs.Average(run => run.Violation)),
            "feasible" => Wording.Percent(sample.FeasibleRate),
            "successes" => Wording.Percent(sample.SuccessRate),
            _ when summary.Count == 0 => "infeasible",
            "mean" => Text(summary.Mean),
            "best" => Text(summary.Best),
            "median" => Text(summary.Median),
            "worst" => Text(summary.Worst),
            _ => Wording.Scientific(summary.StandardDeviation),
        };

        string Text(double number) =>
            inValues && Math.Abs(number) >= 1e-4 ? Wording.Number(number, "G8") : Wording.Scientific(number);
    }

    private string? Printed(ProblemSamples problem, RowVerdict verdict, string statistic) =>
        statistic switch
        {
            "mean" when verdict.Row.Mean is not null => VerdictWording.Figure(verdict, verdict.Row.Mean),
            "sd" => verdict.Row.Deviation?.Text,
            "best" => verdict.Row.Best?.Text,
            "median" => verdict.Row.Median?.Text,
            "worst" => verdict.Row.Worst?.Text,
            "rank" when PublishedRank(problem, verdict.Row.Algorithm) is { } rank => Wording.Number(rank),
            _ => null,
        };

    /// <summary>Null unless the paper has a mean for each of the algorithms that ran.</summary>
    private double? PublishedRank(ProblemSamples problem, string algorithm)
    {
        var rows = selection.Algorithms.ConvertAll(any => Published(problem, any)?.Row);
        return
            selection.Algorithms.IndexOf(algorithm) is var place and >= 0 && rows.TrueForAll(row => row?.Mean != null)
            ? Ranks.Of(rows.Select(row => (problem.Cell.Maximize && !row!.IsError ? -1 : 1) * row!.Mean!.Value)).Values[
                place
            ]
            : null;
    }

    private IEnumerable<IReadOnlyList<ReportCell>> Totals()
    {
        var common = selection.Common;
        if (common.Count > 0)
        {
            yield return Total("mean rank", MeanRank);
            yield return Total("best means", any => $"{common.Count(problem => selection.PlaceOf(problem, any) == 1)}");
        }

        foreach (var test in Enum.GetValues<ProblemTest>())
        {
            yield return Total($"+ / = / - by {VerdictWording.Name(test)}", any =>
                any == Reference ? "" : Tallied(test, any)
            );
        }

        IReadOnlyList<ReportCell> Total(string name, Func<string, ReportCell> of) =>
            [name, .. Columns.Select(algorithm => selection.Algorithms.Contains(algorithm) ? of(algorithm) : "")];

        string Tallied(ProblemTest test, string algorithm) =>
            Tally
                .Of(selection.Problems.ConvertAll(problem => problem.OutcomeOf(test, algorithm, Reference)))
                .ToString();

        ReportCell MeanRank(string algorithm)
        {
            var theirs = common.ConvertAll(problem => PublishedRank(problem, algorithm));
            return new(Wording.Number(common.Average(problem => selection.RankOf(problem, algorithm)), "0.00"))
            {
                Detail = theirs.Contains(null) ? null : $"paper {Wording.Number(theirs.Average()!.Value, "0.00")}",
            };
        }
    }
}
