using Swarm.Analysis.Files;
using Swarm.Analysis.Fronts;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Analysis.Tables;

/// <summary>The results as tables for programs. Scripts rely on their columns, so a new one goes at the end.</summary>
internal static class Sheets
{
    public static IEnumerable<Sheet> OfEveryFolder(Comparison analysis) =>
        [Summary(analysis), Runs(analysis), .. analysis.WithFronts.Count > 0 ? new[] { Fronts(analysis) } : []];

    public static IEnumerable<Sheet> All(Comparison analysis) =>
        [
            .. OfEveryFolder(analysis),
            Ranks(analysis),
            .. analysis.WithFronts.Count > 0 ? ByIgdPlus(analysis.ByIgdPlus) : [],
            Failures(analysis),
            OfRuns(analysis, "points", "variable,value", (_, run) => run.Point.Select(object?[] (x, j) => [j + 1, x])),
            OfRuns(analysis, "steps", "step,evaluations,improvements", (_, run) => run.Steps.Select(StepRow)),
            OfRuns(analysis, "traces", "evaluations,value,error,violation", TraceRows),
        ];

    private static Sheet[] ByIgdPlus(Comparison analysis) =>
        [Summary(analysis, "summary-igd-plus"), Ranks(analysis, "ranks-igd-plus")];

    private static Sheet Fronts(Comparison analysis)
    {
        var withFronts = analysis.Samples.Where(sample => FrontScores.HasFront(sample.Cell));
        return new("fronts", "algorithm,problem,dimension,run,values,variables", withFronts.SelectMany(Rows));

        IEnumerable<object?[]> Rows(Sample sample) =>
            from record in analysis.Results.ReadRuns(sample.Cell.Key)
            from point in record.Result?.Front ?? []
            let key = sample.Cell.Key
            select new object?[]
            {
                key.Algorithm,
                key.Problem,
                key.Dimension,
                record.Key.Run,
                new NumberList(point.Values),
                new NumberList(point.Point),
            };
    }

    private static Sheet Runs(Comparison analysis)
    {
        const string Columns = "run,seed,evaluations,value,error,violation,feasible,seconds";
        if (analysis.WithFronts.Count == 0)
        {
            return OfCells(analysis, "runs", Columns, sample => sample.Runs.Select(run => Row(sample, run)));
        }

        var distances = analysis
            .ByIgdPlus.Samples.SelectMany(sample =>
                sample.Runs.Select(run => (Key: new RunKey(sample.Cell.Key, run.Run), run.Value))
            )
            .ToDictionary();
        return OfCells(
            analysis,
            "runs",
            $"{Columns},igd_plus",
            sample => sample.Runs.Select(run => WithDistance(sample, run))
        );

        object?[] WithDistance(Sample sample, FinalResult run) =>
            [
                .. Row(sample, run),
                run.Violation == 0 && distances.TryGetValue(new(sample.Cell.Key, run.Run), out var distance)
                    ? distance
                    : null,
            ];

        static object?[] Row(Sample sample, FinalResult run) =>
            [
                run.Run,
                run.Seed,
                run.Evaluations,
                ValueIn(sample.Cell, run.Value),
                run.Error,
                run.Violation,
                run.Violation == 0,
                run.Seconds,
            ];
    }

    /// <summary>An imported error gives no value while the best known one is not there to add.</summary>
    private static double? ValueIn(CellInfo cell, double value) => cell.Facts is { HoldsErrors: true } ? null : value;

    private static Sheet Summary(Comparison analysis, string name = "summary")
    {
        const string Columns =
            "runs,failed,measure,mean,std,median,best,worst,feasible_rate,success_rate,mean_evaluations,"
            + "rank,versus,p_value,a12,outcome";
        var problems = analysis.Problems.ToDictionary(problem =>
            (problem.Cell.Key.Problem, problem.Cell.Key.Dimension)
        );
        return OfCells(analysis, name, Columns, sample => [Row(sample)]);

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

    private static Sheet Ranks(Comparison analysis, string name = "ranks")
    {
        const string Columns =
            "algorithm,mean_rank,versus,wins,ties,losses,holm_p,signed_rank_p,cec2017_score,cec2022_score";
        var scores = CecScores.Of(analysis).ToDictionary(score => score.Year, score => score.Scores);
        return new(name, Columns, analysis.Ranking.Select(Row));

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
            object?[] (point) =>
                [point.Evaluations, ValueIn(cell, point.Value), cell.For(run).ErrorOf(point.Value), point.Violation]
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
        var anyImported = analysis.Samples.Any(sample => sample.Cell.IsImported);
        var header = $"algorithm,problem,dimension,{columns},{(anyImported ? "imported," : "")}title";
        return new(name, header, analysis.Samples.SelectMany(Rows));

        IEnumerable<object?[]> Rows(Sample sample)
        {
            var (key, title) = (sample.Cell.Key, sample.Cell.Title);
            object?[] end = anyImported ? [sample.Cell.IsImported, title] : [title];
            return rowsOf(sample)
                .Select(object?[] (row) => [key.Algorithm, key.Problem, key.Dimension, .. row, .. end]);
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
