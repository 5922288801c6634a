using Swarm.Analysis.Files;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Tables;

/// <summary>The results as tables for programs. Scripts rely on their columns, so a new one goes at the end.</summary>
internal static class Sheets
{
    public static IEnumerable<Sheet> OfEveryFolder(Comparison analysis) => [Summary(analysis), Runs(analysis)];

    public static IEnumerable<Sheet> All(Comparison analysis) =>
        [
            .. OfEveryFolder(analysis),
            Ranks(analysis),
            Failures(analysis),
            OfRuns(analysis, "points", "variable,value", (_, run) => run.Point.Select(object?[] (x, j) => [j + 1, x])),
            OfRuns(analysis, "steps", "step,evaluations,improvements", (_, run) => run.Steps.Select(StepRow)),
            OfRuns(analysis, "traces", "evaluations,value,error,violation", TraceRows),
        ];

    private static Sheet Runs(Comparison analysis)
    {
        const string Columns = "run,seed,evaluations,value,error,violation,feasible,seconds";
        return OfCells(analysis, "runs", Columns, sample => sample.Runs.Select(run => Row(sample.Cell, run)));

        static object?[] Row(CellInfo cell, FinalResult run) =>
            [
                run.Run,
                run.Seed,
                run.Evaluations,
                run.Value,
                cell.ErrorOf(run.Value),
                run.Violation,
                run.Violation == 0,
                run.Seconds,
            ];
    }

    private static Sheet Summary(Comparison analysis)
    {
        const string Columns =
            "runs,failed,measure,mean,std,median,best,worst,feasible_rate,success_rate,mean_evaluations,"
            + "rank,versus,p_value,a12,outcome";
        var problems = analysis.Problems.ToDictionary(problem =>
            (problem.Cell.Key.Problem, problem.Cell.Key.Dimension)
        );
        return OfCells(analysis, "summary", Columns, sample => [Row(sample)]);

        object?[] Row(Sample sample)
        {
            var (algorithm, label, dimension) = sample.Cell.Key;
            var (problem, summary) = (problems[(label, dimension)], sample.Summary);
            var versus = analysis.Reference == algorithm ? null : analysis.Reference;
            var test = versus is null ? null : problem.Test(algorithm, versus);
            return
            [
                sample.Count,
                sample.Failures.Count,
                Wording.MeasureName(sample.Cell),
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
                Word(test?.Outcome),
            ];
        }
    }

    private static Sheet Ranks(Comparison analysis)
    {
        const string Columns =
            "algorithm,mean_rank,versus,wins,ties,losses,holm_p,signed_rank_p,cec2017_score,cec2022_score";
        var scores = CecScores.Of(analysis).ToDictionary(score => score.Year, score => score.Scores);
        return new("ranks", Columns, analysis.Ranking.Select(Row));

        object?[] Row(Placing placing)
        {
            var (algorithm, leader) = (placing.Algorithm, analysis.Ranking[0].Algorithm);
            var leads = algorithm == leader;
            var tally = !leads && analysis.Tally(algorithm, leader) is { Tested: > 0 } tested ? tested : null;
            var across = !leads && analysis.TestsAcrossProblems;
            return
            [
                algorithm,
                placing.MeanRank,
                leads ? null : leader,
                tally?.Wins,
                tally?.Ties,
                tally?.Losses,
                across ? placing.HolmP : null,
                across ? analysis.SignedRank(algorithm, leader).P : null,
                scores.GetValueOrDefault(2017)?[algorithm],
                scores.GetValueOrDefault(2022)?[algorithm],
            ];
        }
    }

    private static Sheet Failures(Comparison analysis)
    {
        return OfCells(analysis, "failures", "run,seed,message", sample => sample.Failures.Select(Row));

        static object?[] Row(RunRecord record) => [record.Key.Run, record.Seed, record.Failure];
    }

    private static object?[] StepRow(StepTally step) => [step.Step, step.Evaluations, step.Improvements];

    private static IEnumerable<object?[]> TraceRows(CellInfo cell, RunResult run) =>
        run.Trace.Select(
            object?[] (point) => [point.Evaluations, point.Value, cell.ErrorOf(point.Value), point.Violation]
        );

    /// <summary>Rows from the details of each run, which only the store has.</summary>
    private static Sheet OfRuns(
        Comparison analysis,
        string name,
        string columns,
        Func<CellInfo, RunResult, IEnumerable<object?[]>> rowsOf
    )
    {
        return OfCells(analysis, name, $"run,{columns}", Rows);

        IEnumerable<object?[]> Rows(Sample sample) =>
            from record in analysis.Results.ReadRuns(sample.Cell.Key)
            where record.Result is not null
            from row in rowsOf(sample.Cell, record.Result!)
            select (object?[])[record.Key.Run, .. row];
    }

    /// <summary>Rows that begin with their cell's labels and end in the problem's title.</summary>
    private static Sheet OfCells(
        Comparison analysis,
        string name,
        string columns,
        Func<Sample, IEnumerable<object?[]>> rowsOf
    )
    {
        return new(name, $"algorithm,problem,dimension,{columns},title", analysis.Samples.SelectMany(Rows));

        IEnumerable<object?[]> Rows(Sample sample)
        {
            var (key, title) = (sample.Cell.Key, sample.Cell.Title);
            return rowsOf(sample).Select(object?[] (row) => [key.Algorithm, key.Problem, key.Dimension, .. row, title]);
        }
    }

    private static string? Word(Outcome? outcome) =>
        outcome switch
        {
            Outcome.Win => "better",
            Outcome.Tie => "tie",
            Outcome.Loss => "worse",
            Outcome.TooFew => "too few runs",
            _ => null,
        };

    private static double? Known(double? number) => number is double.NaN ? null : number;
}
