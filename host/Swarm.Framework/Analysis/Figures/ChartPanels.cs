using OxyPlot;
using OxyPlot.Axes;
using Swarm.Analysis.Figures.Drawing;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Analysis.Figures;

/// <summary>Draws each kind of <see cref="ReportChart"/>, as charts.js does for the page.</summary>
internal static class ChartPanels
{
    private const int MarkersOnACurve = 5;

    public static Panel Of(ReportChart chart) =>
        chart switch
        {
            BarChart bars => Bars(bars),
            Histogram histogram => Counts(histogram),
            ScatterChart scatter => Points(scatter).ToPanel(),
            LineChart lines => Lines(lines).ToPanel(),
            HeatMap map => Map(map),
            FrontChart fronts => FrontPanels.Of(fronts),
            _ => throw new NotSupportedException($"No figure draws a {chart.GetType().Name}."),
        };

    /// <summary>The pens go by the curves' order, unless they are given by name.</summary>
    public static Plot Lines(LineChart chart, Func<string, Pen>? penOf = null)
    {
        var across =
            chart.Categories.Count > 0
                ? Axes.Named(AxisPosition.Bottom, chart.XTitle, chart.Categories)
                : Axes.Of(AxisPosition.Bottom, chart.XTitle, chart.Curves.SelectMany(curve => curve.X), chart.LogX);
        var heights = chart.Curves.SelectMany(curve => curve.Y.Concat(curve.Low).Concat(curve.High));
        var plot = new Plot(across, Axes.Of(AxisPosition.Left, chart.YTitle, heights, chart.LogY));
        foreach (var (place, curve) in chart.Curves.Index())
        {
            var pen = penOf?.Invoke(curve.Name) ?? new Pen(place);
            var banded = Enumerable
                .Range(0, curve.Low.Count)
                .Where(k => double.IsFinite(curve.Low[k] + curve.High[k]))
                .ToList();
            var back = banded.AsEnumerable().Reverse();
            plot.Area(
                banded.Concat(back).Select(k => curve.X[k]),
                [.. banded.Select(k => curve.Low[k]), .. back.Select(k => curve.High[k])],
                pen.Band
            );
            plot.Line(curve.X, curve.Y, pen.Colour, pen.Dashes);

            var marked = chart.Markers
                ? [.. Enumerable.Range(0, curve.X.Count)]
                : Spaced(curve, chart.LogX, (place + 0.5) / chart.Curves.Count);
            plot.Markers(marked.Select(k => curve.X[k]), marked.Select(k => curve.Y[k]), pen);
            if (chart.Curves.Count > 1 || penOf is not null)
            {
                plot.Explain(curve.Name, pen, KeyShape.Line);
            }
        }

        return plot;
    }

    public static Plot Points(ScatterChart chart, Func<string, Pen>? penOf = null)
    {
        List<double> xs = [.. chart.Series.SelectMany(series => series.X)];
        List<double> ys = [.. chart.Series.SelectMany(series => series.Y)];
        List<double> both = [.. xs.Concat(ys).Where(number => Axes.CanShow(number, chart.LogX || chart.LogY)).Order()];
        var plot = new Plot(
            Axes.Of(AxisPosition.Bottom, chart.XTitle, chart.Diagonal ? both : xs, chart.LogX),
            Axes.Of(AxisPosition.Left, chart.YTitle, chart.Diagonal ? both : ys, chart.LogY)
        );
        if (chart.Diagonal)
        {
            plot.Line(both, both, OxyColors.Gray, [4, 3], 0.5);
        }

        foreach (var (place, series) in chart.Series.Index())
        {
            var pen = penOf?.Invoke(series.Name) ?? new Pen(place);
            plot.Markers(series.X, series.Y, pen, series.X.Count > 50 ? 1.2 : Pen.MarkerSize);
            if (chart.Series.Count > 1 || penOf is not null)
            {
                plot.Explain(series.Name, pen, KeyShape.Marker);
            }
        }

        return plot;
    }

    /// <summary>A few points, evenly along the axis. The shift keeps each curve's markers off the others'.</summary>
    private static List<int> Spaced(Curve curve, bool log, double shift)
    {
        var places = curve.X.Select(x => log ? Math.Log(x) : x).ToList();
        var shown = Enumerable.Range(0, places.Count).Where(k => double.IsFinite(places[k] + curve.Y[k])).ToList();
        return shown.Count == 0 ? [] : [.. Enumerable.Range(0, MarkersOnACurve).Select(Nearest).Distinct()];

        int Nearest(int marker)
        {
            var wanted = double.Lerp(places[shown[0]], places[shown[^1]], (marker + shift) / MarkersOnACurve);
            return shown.MinBy(k => Math.Abs(places[k] - wanted));
        }
    }

    private static Panel Bars(BarChart chart)
    {
        var values = chart
            .Series.SelectMany(series => series.Values)
            .Where(value => Axes.CanShow(value, chart.LogY))
            .ToList();

        // A logarithmic axis has no zero, so the bars start a good way under the shortest.
        var ground = chart.LogY ? values.DefaultIfEmpty(1).Min() / 5 : 0;
        var across = Axes.Named(AxisPosition.Bottom, chart.XTitle, chart.Categories);
        var plot = new Plot(across, Axes.Of(AxisPosition.Left, chart.YTitle, values.Append(ground), chart.LogY));
        var width = 0.8 / chart.Series.Count;
        foreach (var (place, series) in chart.Series.Index())
        {
            var pen = new Pen(place);
            foreach (var (category, value) in series.Values.Index())
            {
                var left = category - 0.4 + (place * width);
                plot.Box(left, left + width, ground, value, pen.Fill, pen.Colour);
            }

            if (chart.Series.Count > 1)
            {
                plot.Explain(series.Name, pen, KeyShape.Bar);
            }
        }

        return plot.ToPanel(across.Angle == 0 ? null : 210);
    }

    /// <summary>Each series as an outline of steps, so that none hides another.</summary>
    private static Panel Counts(Histogram chart)
    {
        var all = chart
            .Series.SelectMany(series => series.Values)
            .Where(value => Axes.CanShow(value, false))
            .DefaultIfEmpty()
            .ToList();
        var bins = Math.Clamp((int)Math.Sqrt((double)all.Count / Math.Max(1, chart.Series.Count)), 5, 40);
        var (low, high) = all.Min() < all.Max() ? (all.Min(), all.Max()) : (all[0] - 0.5, all[0] + 0.5);
        double[] edges =
        [
            .. Enumerable
                .Range(0, bins + 1)
                .SelectMany(k => Enumerable.Repeat(double.Lerp(low, high, (double)k / bins), 2)),
        ];
        var curves = chart.Series.Select(series => new Curve(series.Name, edges, Steps(series)));
        var outlines = new LineChart(chart.Title, [.. curves])
        {
            XTitle = chart.XTitle,
            YTitle = chart.YTitle,
            LogY = chart.LogY,
        };
        return Lines(outlines).ToPanel();

        double[] Steps(Series series)
        {
            var counts = series.Values.Where(value => Axes.CanShow(value, false)).CountBy(BinOf).ToDictionary();
            return [0, .. Enumerable.Range(0, 2 * bins).Select(k => (double)counts.GetValueOrDefault(k / 2)), 0];
        }

        int BinOf(double value) => Math.Min(bins - 1, (int)(bins * (value - low) / (high - low)));
    }

    /// <summary>
    /// One hue from light to dark, which prints in grey. A key gives the scale where numbers would not fit.
    /// </summary>
    private static Panel Map(HeatMap map)
    {
        var plot = new Plot(
            Axes.Named(AxisPosition.Bottom, map.XTitle, map.Columns),
            Axes.Named(AxisPosition.Left, map.YTitle, map.Rows)
        );
        var values = map
            .Values.SelectMany(row => row)
            .Where(value => Axes.CanShow(value, map.LogY))
            .DefaultIfEmpty(1)
            .ToList();
        var (best, worst) = map.HigherIsBetter ? (values.Max(), values.Min()) : (values.Min(), values.Max());
        var labelled = map.Columns.Count <= 6;
        plot.Heading = labelled ? null : $"from {Wording.Number(best)} (dark) to {Wording.Number(worst)} (light)";
        foreach (var (row, ofRow) in map.Values.Index())
        {
            foreach (var (column, value) in ofRow.Index().Where(cell => Axes.CanShow(cell.Item, map.LogY)))
            {
                var lightness = best == worst ? 0.5 : (Place(value) - Place(best)) / (Place(worst) - Place(best));
                var shade = OxyColor.Interpolate(
                    OxyColor.FromRgb(8, 69, 126),
                    OxyColor.FromRgb(240, 246, 252),
                    lightness
                );
                plot.Box(column - 0.5, column + 0.5, row - 0.5, row + 0.5, shade, OxyColors.White);
                if (labelled)
                {
                    plot.Label(
                        Wording.Number(value),
                        column,
                        row,
                        lightness < 0.45 ? OxyColors.White : OxyColors.Black
                    );
                }
            }
        }

        return plot.ToPanel(Math.Clamp(40 + (18 * map.Rows.Count), 100, 560));

        double Place(double value) => map.LogY ? Math.Log(value) : value;
    }
}
