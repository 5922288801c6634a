using OxyPlot;
using OxyPlot.Axes;
using Swarm.Analysis.Figures.Drawing;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Analysis.Figures;

/// <summary>The report's plots as figures, in its order, with one for each choice that a reader has there.</summary>
internal sealed class ReportFigures
{
    /// <summary>Of more algorithms, the plots show the best eight, as the report's do at first.</summary>
    private const int MostAlgorithms = 10;
    private const int MostInGrid = 30;

    private readonly ReportContent _content;
    private readonly Comparison _analysis;
    private readonly Dictionary<string, Pen> _pens;
    private readonly List<string> _shown;

    private ReportFigures(ReportContent content)
    {
        (_content, _analysis) = (content, content.Comparison);
        var contenders = _analysis.Contenders;
        var ranked =
            _analysis.Ranking.Count > 0 ? [.. _analysis.Ranking.Select(placing => placing.Algorithm)] : contenders;
        _pens = (contenders.Count > 8 ? ranked : contenders)
            .Index()
            .ToDictionary(item => item.Item, item => new Pen(item.Index));
        _shown = [.. contenders.Count > MostAlgorithms ? ranked.Take(8) : contenders];
    }

    /// <summary>Ends the caption of a figure that leaves out algorithms.</summary>
    private string Selection =>
        _shown.Count < _analysis.Contenders.Count
            ? $" Only the first {_shown.Count} of {_analysis.Contenders.Count} algorithms are shown."
            : "";

    /// <summary>Each is made when it is asked for.</summary>
    public static IEnumerable<Figure> Of(ReportContent content) => new ReportFigures(content).All();

    /// <summary>The problems whose runs are all infeasible, so that figures of their results would be blank.</summary>
    public static IEnumerable<ProblemSamples> LeftOut(ReportContent content)
    {
        var figures = new ReportFigures(content);
        return content.Comparison.Problems.Where(problem =>
            figures.HasRun(problem) && !figures.HasFeasibleRun(problem)
        );
    }

    public static Figure Of(ReportChart chart) =>
        chart is Plate plate
            ? PlatePanels.Of(plate)
            : new(chart.Title, $"{chart.Title}. {chart.Note}".Trim(), [ChartPanels.Of(chart)]);

    private IEnumerable<Figure> All()
    {
        var problems = _analysis.Problems.Where(HasFeasibleRun).ToList();
        IEnumerable<Figure>[] groups =
        [
            _content.Findings.SelectMany(section => section.Charts).Select(Of),
            Ranking(),
            _content.Sweeps.Select(Of),
            problems.Select(Fronts).OfType<Figure>(),
            problems.Select(problem => Convergence(problem) with { IsInGrid = problems.Count > 1 }),
            problems.Count > 1 ? problems.Chunk(MostInGrid).Select(Grid) : [],
            problems.Select(FinalResults),
            _analysis.Problems.Where(HasRun).SelectMany(Observed),
            Profiles(),
            _shown.Select(Steps).OfType<Figure>(),
        ];
        return groups.SelectMany(group => group);
    }

    private bool HasRun(ProblemSamples problem) => SamplesOf(problem).Count > 0;

    private bool HasFeasibleRun(ProblemSamples problem) =>
        SamplesOf(problem).Exists(sample => sample.Measures.Count > 0);

    private Pen PenOf(string algorithm) => _pens[algorithm];

    private List<Sample> SamplesOf(ProblemSamples problem) =>
        [.. _shown.Select(name => problem[name]).OfType<Sample>()];

    /// <summary>Long names need the width of the page.</summary>
    private static double WidthFor(IEnumerable<string> names) =>
        names.Max(Ink.WidthOf) > 55 ? Figure.PageWidth : Figure.ColumnWidth;

    private IEnumerable<Figure> Ranking()
    {
        if (_analysis.Ranking.Count > 0)
        {
            var bars = _analysis.TestsAcrossProblems
                ? " A bar joins algorithms within the critical difference (CD) of Nemenyi's test at 5%."
                : "";
            var caption =
                $"Mean ranks over {Wording.Count(_analysis.CommonProblems.Count, "problem")}, the best on the "
                + $"left.{bars}";
            yield return new("ranking", caption, [RankPanels.CriticalDifference(_analysis, PenOf)])
            {
                Width = WidthFor(_analysis.Contenders),
            };
        }
    }

    private Figure? Fronts(ProblemSamples problem) =>
        _content.FrontsOn(problem, SamplesOf(problem)) is { } chart
            ? new($"fronts {problem.Title}", $"{chart.Title}. {chart.Note}{Selection}", [FrontPanels.Of(chart, PenOf)])
            : null;

    private IEnumerable<Figure> Observed(ProblemSamples problem)
    {
        var samples = SamplesOf(problem);
        foreach (var note in _content.NotesOn(samples))
        {
            var subject = note.Kind.Equals(note.Chart.Title, StringComparison.OrdinalIgnoreCase)
                ? note.Kind
                : $"{note.Kind}: {note.Chart.Title}";
            var plot = ChartPanels.Lines(note.Chart, note.ByAlgorithm ? PenOf : null);
            yield return new(
                $"{subject} {problem.Title}",
                $"{subject}, on {problem.Title}. {note.Chart.Note}",
                [plot.ToPanel()]
            );
        }

        foreach (var sample in samples.Where(sample => _content[sample].Notes.Snapshots.Count > 0))
        {
            var algorithm = sample.Cell.Key.Algorithm;
            var stills = SwarmPanels.Of(sample.Cell, _content[sample].Notes.Snapshots, PenOf(algorithm));
            var caption =
                $"The members of {algorithm} on {problem.Title} in its first run, by their first two variables.";
            yield return new($"positions {algorithm} {problem.Title}", caption, stills)
            {
                Width = Figure.PageWidth,
                Columns = 4,
            };
        }
    }

    private Figure Convergence(ProblemSamples problem)
    {
        var (chart, scale) = Curves(problem, bands: true);
        var caption =
            $"Convergence on {problem.Title}: the median {chart.YTitle} so far, between the "
            + $"quartiles.{scale.Note}{Selection}";
        return new($"convergence {problem.Title}", caption, [ChartPanels.Lines(chart, PenOf).ToPanel()]);
    }

    private Figure Grid(ProblemSamples[] problems)
    {
        var columns = Figure.ColumnsFor(problems.Length);
        var caption =
            $"Convergence: the median {_analysis.MeasureName} so far, over the evaluations. A logarithmic scale "
            + $"shows errors under 1e-8 at 1e-8.{Selection}";
        return new("convergence grid", caption, Array.ConvertAll(problems, Small))
        {
            Width = Figure.PageWidth,
            Columns = columns,
        };

        Panel Small(ProblemSamples problem)
        {
            var chart = Curves(problem, bands: false).Chart;

            // In a dense grid, the caption names the axes.
            var plot = ChartPanels.Lines(columns > 3 ? chart with { XTitle = "", YTitle = "" } : chart, PenOf);
            plot.Heading = Ink.Plain(problem.Title, 124 / columns);
            return plot.ToPanel();
        }
    }

    private (LineChart Chart, Scale Scale) Curves(ProblemSamples problem, bool bands)
    {
        var samples = SamplesOf(problem);
        var scale = Scale.Of(problem.Cell, samples.SelectMany(sample => _content[sample].Progress.Quartiles[1]));
        var chart = new LineChart(problem.Title, samples.ConvertAll(CurveOf))
        {
            XTitle = "evaluations",
            YTitle = Wording.MeasureName(problem.Cell),
            LogY = scale.IsLogarithmic,
        };
        return (chart, scale);

        Curve CurveOf(Sample sample)
        {
            // The first few evaluations have no width, yet their huge errors would flatten all the rest.
            var progress = _content[sample].Progress;
            var early = progress.Evaluations.Count(count =>
                count * (scale.IsLogarithmic ? 200 : 25) < sample.Cell.Budget
            );
            var quartiles = Array.ConvertAll(progress.Quartiles, curve => Array.ConvertAll(curve[early..], scale.Show));
            var line = new Curve(sample.Cell.Key.Algorithm, [.. progress.Evaluations[early..]], quartiles[1]);
            return bands ? line with { Low = quartiles[0], High = quartiles[2] } : line;
        }
    }

    private Figure FinalResults(ProblemSamples problem)
    {
        var samples = SamplesOf(problem).OrderBy(sample => problem.Ranks[sample.Cell.Key.Algorithm]).ToList();
        var scale = Scale.Of(problem.Cell, samples.SelectMany(sample => sample.Measures));
        var finals = samples.ConvertAll(sample => sample.Measures.Select(scale.Show).Order().ToArray());
        var plot = new Plot(
            Axes.Of(
                AxisPosition.Bottom,
                $"final {Wording.MeasureName(problem.Cell)}",
                finals.SelectMany(runs => runs),
                scale.IsLogarithmic
            ),
            Axes.Named(AxisPosition.Left, "", samples.ConvertAll(sample => sample.Cell.Key.Algorithm))
        );
        foreach (var (row, runs) in finals.Index().Where(item => item.Item.Length > 0))
        {
            var (pen, median) = (PenOf(samples[row].Cell.Key.Algorithm), Summary.Quantile(runs, 0.5));
            plot.Box(
                Summary.Quantile(runs, 0.25),
                Summary.Quantile(runs, 0.75),
                row - 0.33,
                row + 0.33,
                pen.Band,
                pen.Colour
            );

            // Steps of the golden ratio spread the dots evenly over the box's height.
            plot.Markers(runs, runs.Select((_, k) => row + (0.5 * ((((k * 0.618) + 0.5) % 1) - 0.5))), pen, 0.9);
            plot.Line([median, median], [row - 0.33, row + 0.33], OxyColors.Black);
        }

        var caption =
            $"Final results on {problem.Title}: a dot for each feasible run, the median and the "
            + $"quartiles.{scale.Note}{Selection}";
        return new($"final {problem.Title}", caption, [plot.ToPanel(32 + (16 * samples.Count))]);
    }

    private IEnumerable<Figure> Profiles()
    {
        var problems = _analysis.CommonProblems;
        if (_analysis.Ranking.Count > 0 && problems.Count >= 3)
        {
            var ending = RankPanels.CommonEnding(problems);
            var caption =
                $"The rank on each problem{(ending.Length > 0 ? " at" : "")}{ending}, the first on the rim.{Selection}";
            var width = WidthFor(problems.Select(problem => problem.Title[..^ending.Length]));
            yield return new("radar", caption, [RankPanels.Radar(RankPanels.RadarOf(_analysis, _shown), PenOf)])
            {
                Width = width,
            };
        }

        if (problems.Where(problem => problem.Cell.BestKnown is not null).ToList() is [_, ..] known)
        {
            var chart = new LineChart(
                "",
                [
                    .. _shown
                        .Where(name => known.TrueForAll(problem => problem[name]!.HasTraces))
                        .Select(name => Reached(name, known)),
                ]
            )
            {
                XTitle = "evaluations",
                YTitle = "targets reached (%)",
                LogX = true,
            };
            var caption =
                "The share of target errors from 1e4 down to 1e-8, or to the experiment's target, reached on "
                + $"{Wording.Count(known.Count, "problem")}.{Selection}";
            yield return new("targets", caption, [ChartPanels.Lines(chart, PenOf).ToPanel()]);
        }
    }

    private Curve Reached(string algorithm, List<ProblemSamples> problems)
    {
        var cells = problems.ConvertAll(problem => _content[problem[algorithm]!].Progress);
        long[] counts = [.. cells.SelectMany(cell => cell.Evaluations).Distinct().Order()];
        return new(
            algorithm,
            [.. counts],
            Array.ConvertAll(counts, count => 100 * cells.Average(cell => ShareAt(cell, count)))
        );

        static double ShareAt(CellProgress cell, long count) =>
            cell.Reached.ElementAtOrDefault(Array.FindLastIndex(cell.Evaluations, at => at <= count));
    }

    private Figure? Steps(string algorithm)
    {
        var samples = _analysis.Problems.Select(problem => problem[algorithm]).OfType<Sample>();
        var steps = samples.SelectMany(sample => _content[sample].Progress.Steps).GroupBy(tally => tally.Step).ToList();
        Series[] series =
        [
            Shares("evaluations", tally => tally.Evaluations),
            Shares("new bests", tally => tally.Improvements),
        ];
        var chart = new BarChart($"Steps of {algorithm}", steps.ConvertAll(step => step.Key), series)
        {
            YTitle = "share (%)",
            Note = "What each step spends, and how often it finds a new best of the run.",
        };
        return steps.Count == 0 ? null : Of(chart);

        Series Shares(string name, Func<Results.StepTally, long> count)
        {
            var total = Math.Max(1, steps.Sum(step => step.Sum(count)));
            return new(name, steps.ConvertAll(step => 100.0 * step.Sum(count) / total));
        }
    }
}
