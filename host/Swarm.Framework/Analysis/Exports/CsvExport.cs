using Swarm.Analysis.Files;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Exports;

/// <summary>
/// The results as CSV: runs.csv and summary.csv, which every output folder has, and the further files of the export.
/// </summary>
internal static class CsvExport
{
    private const string RunColumns = "algorithm,problem,dimension,run";

    public static void Write(ExperimentResults results, string folder)
    {
        Comparison analysis = null!;
        CsvFile.Write(
            Path.Combine(folder, "traces.csv"),
            $"{RunColumns},evaluations,value,error,violation",
            traces =>
                CsvFile.Write(
                    Path.Combine(folder, "points.csv"),
                    $"{RunColumns},variable,value",
                    points =>
                        CsvFile.Write(
                            Path.Combine(folder, "steps.csv"),
                            $"{RunColumns},step,evaluations,improvements",
                            steps =>
                                CsvFile.Write(
                                    Path.Combine(folder, "failures.csv"),
                                    $"{RunColumns},seed,message",
                                    failures =>
                                        analysis = WriteRunsAndSummary(
                                            results,
                                            folder,
                                            (cell, records) =>
                                                WriteDetails(cell, records, traces, points, steps, failures)
                                        )
                                )
                        )
                )
        );
        CsvFile.Write(
            Path.Combine(folder, "ranks.csv"),
            "algorithm,mean_rank,versus,wins,ties,losses,holm_p,signed_rank_p,cec2017_score,cec2022_score",
            csv => WriteRanks(csv, analysis)
        );
    }

    /// <summary>Writes both in one pass over the results, which <paramref name="onCell"/> may share.</summary>
    public static Comparison WriteRunsAndSummary(
        ExperimentResults results,
        string folder,
        Action<CellInfo, IReadOnlyList<RunRecord>>? onCell = null
    )
    {
        Comparison analysis = null!;
        CsvFile.Write(
            Path.Combine(folder, "runs.csv"),
            $"{RunColumns},seed,evaluations,value,error,violation,feasible,seconds",
            csv =>
                analysis = Comparison.Of(
                    results,
                    (cell, records) =>
                    {
                        WriteRuns(csv, cell, records);
                        onCell?.Invoke(cell, records);
                    }
                )
        );
        CsvFile.Write(
            Path.Combine(folder, "summary.csv"),
            "algorithm,problem,dimension,runs,failed,measure,mean,std,median,best,worst,feasible_rate,success_rate,mean_evaluations,rank,versus,p_value,a12,outcome",
            csv => WriteSummary(csv, analysis)
        );
        return analysis;
    }

    private static void WriteRuns(CsvFile csv, CellInfo cell, IReadOnlyList<RunRecord> records)
    {
        var (algorithm, problem, dimension) = cell.Key;
        foreach (var record in records)
        {
            if (record.Result is { } run)
            {
                csv.Row(
                    algorithm,
                    problem,
                    dimension,
                    record.Key.Run,
                    record.Seed,
                    run.Evaluations,
                    run.Value,
                    cell.ErrorOf(run.Value),
                    run.Violation,
                    run.Feasible,
                    run.Seconds
                );
            }
        }
    }

    private static void WriteSummary(CsvFile csv, Comparison analysis)
    {
        var problems = analysis.Problems.ToDictionary(problem =>
            (problem.Cell.Key.Problem, problem.Cell.Key.Dimension)
        );
        foreach (var sample in analysis.Samples)
        {
            var (algorithm, label, dimension) = sample.Cell.Key;
            var (problem, summary) = (problems[(label, dimension)], sample.Summary);
            var versus = analysis.Reference == algorithm ? null : analysis.Reference;
            var test = versus is null ? null : problem.Test(algorithm, versus);
            var outcome = test?.Outcome switch
            {
                Outcome.Win => "better",
                Outcome.Tie => "tie",
                Outcome.Loss => "worse",
                Outcome.TooFew => "too few runs",
                _ => null,
            };
            csv.Row(
                algorithm,
                label,
                dimension,
                sample.Count,
                sample.Failures.Count,
                sample.Cell.BestKnown is null ? "value" : "error",
                Known(summary.Mean),
                Known(summary.StandardDeviation),
                Known(summary.Median),
                Known(summary.Best),
                Known(summary.Worst),
                Known(sample.FeasibleRate),
                Known(sample.SuccessRate),
                Known(sample.MeanEvaluations),
                Known(problem.Ranks.GetValueOrDefault(algorithm, double.NaN)),
                versus,
                test?.Outcome == Outcome.TooFew ? null : test?.P,
                Known(test?.A12),
                outcome
            );
        }
    }

    private static void WriteDetails(
        CellInfo cell,
        IReadOnlyList<RunRecord> records,
        CsvFile traces,
        CsvFile points,
        CsvFile steps,
        CsvFile failures
    )
    {
        var (algorithm, problem, dimension) = cell.Key;
        foreach (var ((_, run), seed, result, failure) in records)
        {
            if (result is null)
            {
                failures.Row(algorithm, problem, dimension, run, seed, failure);
                continue;
            }

            foreach (var point in result.Trace)
            {
                traces.Row(
                    algorithm,
                    problem,
                    dimension,
                    run,
                    point.Evaluations,
                    point.Value,
                    cell.ErrorOf(point.Value),
                    point.Violation
                );
            }

            foreach (var (index, value) in result.Point.Index())
            {
                points.Row(algorithm, problem, dimension, run, index + 1, value);
            }

            foreach (var step in result.Steps)
            {
                steps.Row(algorithm, problem, dimension, run, step.Step, step.Evaluations, step.Improvements);
            }
        }
    }

    private static void WriteRanks(CsvFile csv, Comparison analysis)
    {
        var scores = CecScores.Of(analysis).ToDictionary(score => score.Year, score => score.Scores);
        foreach (var (algorithm, meanRank, holmP) in analysis.Ranking)
        {
            var versus = algorithm == analysis.Ranking[0].Algorithm ? null : analysis.Ranking[0].Algorithm;
            var tally =
                versus is not null && analysis.Tally(algorithm, versus) is { Tested: > 0 } tested ? tested : null;
            var across = versus is not null && analysis.TestsAcrossProblems;
            csv.Row(
                algorithm,
                meanRank,
                versus,
                tally?.Wins,
                tally?.Ties,
                tally?.Losses,
                across ? holmP : null,
                across ? analysis.SignedRank(algorithm, versus!).P : null,
                scores.GetValueOrDefault(2017)?[algorithm],
                scores.GetValueOrDefault(2022)?[algorithm]
            );
        }
    }

    private static double? Known(double? number) => number is double.NaN ? null : number;
}
