using Swarm.Analysis.Findings;
using Swarm.Analysis.Observations;
using Swarm.Analysis.Statistics;
using Swarm.Results;

namespace Swarm.Studies.Reproduction.Outputs;

/// <summary>The figures that are drawn from a study's stored runs.</summary>
internal sealed class ResultFigures(Selection selection, ExperimentResults results)
{
    /// <summary>Null if the runs have nothing that it shows.</summary>
    public static Plate? Of(PaperOutput output, Selection selection, ExperimentResults results)
    {
        var (figures, problems) = (new ResultFigures(selection, results), selection.Problems);
        var curves = output.OfOr("mean");
        (IEnumerable<ReportChart?> Panels, string Note) made = output.Show switch
        {
            Shown.Curves => (
                problems.SelectMany(problem => curves.Select(name => figures.Curves(problem, name))),
                $"Over the evaluations: {Wording.List(curves.Select(Explained))}. A logarithmic scale shows errors "
                    + "under 1e-8 at 1e-8, and a curve begins where its runs are feasible."
            ),
            Shown.Violins => (problems.Select(figures.Violins), "The spread of the final results, with the median."),
            Shown.Times => (problems.Select(figures.Times), "The time of each run, on the machine that made it."),
            Shown.Ranks => ([figures.MeanRanks()], "The mean rank of the mean results. Lower is better."),
            _ => (figures.Radars(output.OfOr("mean")), "The rank on each problem, the first on the rim."),
        };
        var shown = made.Panels.OfType<ReportChart>().ToList();
        return shown.Count == 0
            ? null
            : new Plate(output.Title, shown)
            {
                Name = output.Name,
                Note = made.Note,
                Columns = output.Show == Shown.Radar || curves.Count == 2 ? 2 : null,
            };
    }

    private static string Explained(string curve) =>
        curve switch
        {
            "mean" or "median" => $"the {curve} of the best so far",
            "mean-log" => "the geometric mean of the least error so far",
            _ => $"the median {curve}",
        };

    private LineChart? Curves(ProblemSamples problem, string name)
    {
        var samples = selection.SamplesOn(problem).Where(sample => sample.HasTraces).ToList();
        var isObserved = name is not ("mean" or "median" or "mean-log");
        List<Curve> curves =
        [
            .. samples.Select(sample => isObserved ? Observed(sample, name) : Progress(sample, name)).OfType<Curve>(),
        ];
        var heights = curves.SelectMany(curve => curve.Y);
        var scale = Scale.Of(isObserved ? problem.Cell with { BestKnown = 0 } : problem.Cell, heights);
        var shown = curves.ConvertAll(curve => curve with { Y = [.. curve.Y.Select(scale.Show)] });
        return curves.Count == 0
            ? null
            : new(problem.Title, shown)
            {
                XTitle = "evaluations",
                YTitle = isObserved ? name : Wording.MeasureName(problem.Cell),
                LogY = scale.IsLogarithmic,
            };
    }

    private Curve? Observed(Sample sample, string series) =>
        CellNotes.Of(results.ReadRuns(sample.Cell.Key), cells: 1).Curves.FirstOrDefault(any => any.Name == series)
            is { } curve
            ? new(sample.Cell.Key.Algorithm, curve.X, curve.Y)
            : null;

    private Curve Progress(Sample sample, string statistic)
    {
        var cell = sample.Cell;
        var runs = results.ReadRuns(cell.Key).Select(record => record.Result).OfType<RunResult>();
        var cursors = runs.Select(run => new TraceCursor(cell, run)).ToList();

        // The first few evaluations have no width, yet their huge errors would flatten all the rest.
        long[] grid =
        [
            .. TraceRecorder.Checkpoints(cell.Budget, cell.Key.Dimension).Where(at => at >= cell.Budget / 200),
        ];
        return new(cell.Key.Algorithm, [.. grid], Array.ConvertAll(grid, At));

        double At(long evaluations)
        {
            var worst = cell is { Maximize: true, BestKnown: null } ? double.NegativeInfinity : double.PositiveInfinity;
            var measures = cursors.ConvertAll(run =>
                run.MeasureAt(evaluations) is var at and not double.NaN ? at : worst
            );
            return statistic switch
            {
                "median" => Summary.Quantile([.. measures.Order()], 0.5),
                "mean" => measures.Average(),
                _ => Math.Exp(measures.Average(measure => Math.Log(Math.Max(measure, TraceRecorder.SolvedError)))),
            };
        }
    }

    private ViolinChart Violins(ProblemSamples problem)
    {
        var samples = selection.SamplesOn(problem).ToList();
        var scale = Scale.Of(problem.Cell, samples.SelectMany(sample => sample.Measures));
        var series = samples.Select(sample => new Series(
            sample.Cell.Key.Algorithm,
            [.. sample.Measures.Select(scale.Show)]
        ));
        return new(problem.Title, [.. series])
        {
            YTitle = Wording.MeasureName(problem.Cell),
            LogY = scale.IsLogarithmic,
        };
    }

    private LineChart Times(ProblemSamples problem)
    {
        var curves = selection
            .SamplesOn(problem)
            .Where(sample => sample.Seconds > 0)
            .Select(sample => new Curve(
                sample.Cell.Key.Algorithm,
                [.. sample.Runs.Select(run => run.Run)],
                [.. sample.Runs.Select(run => run.Seconds)]
            ));
        return new(problem.Title, [.. curves]) { XTitle = "run", YTitle = "seconds" };
    }

    private BarChart? MeanRanks()
    {
        var series = selection.Common.GroupBy(problem => problem.Cell.Key.Dimension).Select(Means).ToList();
        return series.Count == 0 ? null : new("", selection.Algorithms, series) { YTitle = "mean rank" };

        Series Means(IGrouping<int, ProblemSamples> problems) =>
            new(
                $"D={problems.Key}",
                selection.Algorithms.ConvertAll(any => problems.Average(problem => selection.RankOf(problem, any)))
            );
    }

    private IEnumerable<RadarChart> Radars(IReadOnlyList<string> criteria) =>
        from problem in selection.Common
        group problem by $"{problem.Cell.Key.Problem.Split('/')[0]} D={problem.Cell.Key.Dimension}" into suite
        from criterion in criteria
        let order = Enum.Parse<Criterion>(criterion, ignoreCase: true)
        select new RadarChart(
            $"{suite.Key}, by the {criterion}",
            [.. suite.Select(problem => problem.Cell.Key.Problem.Split('/')[^1])],
            selection.Algorithms.ConvertAll(algorithm => new Series(
                algorithm,
                [.. suite.Select(problem => selection.RankOf(problem, algorithm, order))]
            )),
            selection.Algorithms.Count
        );
}
