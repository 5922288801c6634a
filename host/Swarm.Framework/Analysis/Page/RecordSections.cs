using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;
using Swarm.Results;
using static Swarm.Analysis.Statistics.Wording;

namespace Swarm.Analysis.Page;

/// <summary>What was run, and what was not.</summary>
internal static class RecordSections
{
    private const int MostRows = 500;
    private const int LongestMessage = 2000;

    public static IEnumerable<Block> Gaps(Comparison analysis)
    {
        var failed = analysis
            .Samples.SelectMany(sample =>
                sample
                    .Failures.GroupBy(record => record.Failure ?? "", record => record.Key.Run)
                    .Select(alike =>
                        Row(
                            sample,
                            alike,
                            alike.Key.Length > LongestMessage ? alike.Key[..LongestMessage] + "…" : alike.Key
                        )
                    )
            )
            .ToList();
        if (failed.Count > 0)
        {
            yield return Table(
                "Failed runs",
                ["Algorithm", "Problem", "Runs", "Message"],
                failed,
                "Running the experiment again retries them. 'swarm export --format csv' lists each with its seed."
            );
        }

        if (
            analysis
                .Samples.Where(sample => sample.Missing.Count > 0)
                .Select(sample => Row(sample, sample.Missing))
                .ToList()
            is [_, ..] missing
        )
        {
            yield return Table(
                "Runs that have not ended",
                ["Algorithm", "Problem", "Runs"],
                missing,
                "Running the experiment again adds them."
            );
        }
    }

    public static IEnumerable<Block> Repeat(Comparison analysis)
    {
        var results = analysis.Results;
        yield return Block.Paragraph(
            "Save the experiment below as a .yaml file, beside any files that it names, and give it to 'swarm "
                + $"run'. With Swarm {results.SwarmVersion} and the same plugins, "
                + "every run gives the same numbers, whatever the number of workers; runs.csv has each run's "
                + $"seed. The runs took {Number(analysis.Samples.Sum(sample => sample.Seconds), "#,0.0")} s in all."
        );
        yield return Block.Code("The experiment", YamlText.FromJson(results.Source));

        yield return Block.Code(
            "The algorithms, as resolved",
            string.Join("---\n", results.Cells.GroupBy(cell => cell.Key.Algorithm).SelectMany(Recipes))
        );
        yield return Block.Code("The problems", string.Join('\n', analysis.Problems.Select(Definition)));
        if (results.Plugins.Count > 0)
        {
            yield return Block.Of(
                new ReportTable(
                    "Plugins",
                    ["Name", "Version", "Hash"],
                    [.. results.Plugins.Select(ReportCell[] (plugin) => [plugin.Name, plugin.Version, plugin.Hash])]
                )
                {
                    Prose = true,
                }
            );
        }
    }

    private static string Definition(ProblemSamples problem)
    {
        var target = problem.Cell.TargetError is { } error ? $" · target {Number(error, "R")}" : "";
        return $"{problem.Title}: {ResultSections.Facts(problem)}{target}\n  {problem.Cell.ProblemDefinition}";
    }

    /// <summary>A recipe may resolve differently at each dimension and budget.</summary>
    private static IEnumerable<string> Recipes(IGrouping<string, CellInfo> algorithm)
    {
        var variants = algorithm.GroupBy(cell => cell.AlgorithmDefinition).ToList();
        foreach (var variant in variants)
        {
            var where =
                variants.Count == 1
                    ? ""
                    : " at "
                        + List(
                            variant
                                .Select(cell => $"D={cell.Key.Dimension} with {Count(cell.Budget, "evaluation")}")
                                .Distinct()
                        );
            yield return $"# {algorithm.Key}{where}\n{YamlText.FromJson(variant.Key).TrimEnd()}\n";
        }
    }

    private static ReportCell[] Row(Sample sample, IEnumerable<int> runs, params ReportCell[] more) =>
        [sample.Cell.Key.Algorithm, sample.Cell.Title, Spans(runs), .. more];

    private static Block Table(string caption, string[] columns, List<ReportCell[]> rows, string note) =>
        Block.Of(
            new ReportTable(caption, columns, [.. rows.Take(MostRows)])
            {
                Prose = true,
                Note =
                    rows.Count > MostRows
                        ? $"These are the first {MostRows} of {Count(rows.Count, "row")}; summary.csv counts the "
                            + $"runs of every cell. {note}"
                        : note,
            }
        );

    /// <summary>As in "1–4, 7".</summary>
    private static string Spans(IEnumerable<int> runs) =>
        string.Join(
            ", ",
            runs.Select((run, k) => (Run: run, Span: run - k))
                .GroupBy(item => item.Span, item => item.Run)
                .Select(span => span.Count() == 1 ? $"{span.First()}" : $"{span.First()}–{span.Last()}")
        );
}
