using OxyPlot;
using OxyPlot.Axes;
using Swarm.Analysis.Figures.Drawing;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Analysis.Figures;

/// <summary>Draws a <see cref="Plate"/>. A name has one pen in all its panels.</summary>
internal sealed class PlatePanels(int columns)
{
    private const int OutlinePoints = 24;

    private readonly Dictionary<string, Pen> _pens = [];

    public static Figure Of(Plate plate)
    {
        var count = plate.Panels.Count;
        var columns = Math.Min(count, plate.Columns ?? Figure.ColumnsFor(count));
        var panels = new PlatePanels(columns);
        return new(plate.Name, $"{plate.Title}. {plate.Note}", [.. plate.Panels.Select(panels.Draw)])
        {
            Width = columns > 1 ? Figure.PageWidth : Figure.ColumnWidth,
            Columns = columns,
            IsPlate = true,
        };
    }

    private Pen PenOf(string name) => _pens.TryGetValue(name, out var pen) ? pen : _pens[name] = new Pen(_pens.Count);

    private Panel Draw(ReportChart chart)
    {
        // In a dense grid, the caption names the axes.
        chart = columns > 3 ? chart with { XTitle = "", YTitle = "" } : chart;
        return chart switch
        {
            LineChart lines => Headed(ChartPanels.Lines(lines, PenOf)),
            ScatterChart points => Headed(ChartPanels.Points(points, PenOf)),
            ViolinChart violins => Headed(Violins(violins)),
            RadarChart radar => RankPanels.Radar(radar, PenOf),
            SpaceChart { Lower.Length: 2 } plane => Headed(Plane(plane), Math.Min(200, Figure.PageWidth / columns)),
            SpaceChart space => Box(space),
            _ => ChartPanels.Of(chart),
        };

        Panel Headed(Plot plot, double? height = null)
        {
            plot.Heading = Ink.Plain(chart.Title, 124 / columns);
            return plot.ToPanel(height);
        }
    }

    private Plot Violins(ViolinChart chart)
    {
        var plot = new Plot(
            Axes.Named(AxisPosition.Bottom, "", [.. chart.Series.Select((_, k) => $"{k + 1}")]),
            Axes.Of(AxisPosition.Left, chart.YTitle, chart.Series.SelectMany(series => series.Values), chart.LogY)
        );
        foreach (var (place, series) in chart.Series.Index())
        {
            var pen = PenOf(series.Name);
            plot.Explain($"{place + 1}: {series.Name}", pen, KeyShape.Bar);
            var heights = series.Values.Select(value => chart.LogY ? Math.Log(value) : value).ToList();
            var summary = Summary.Of(heights);
            if (summary.Worst > summary.Best)
            {
                var outline = Density(heights, summary);
                var around = outline
                    .Concat(Enumerable.Reverse(outline).Select(at => (at.Height, Width: -at.Width)))
                    .ToList();
                plot.Area(
                    around.Select(at => place + at.Width),
                    around.Select(at => Shown(at.Height)),
                    pen.Fill,
                    pen.Colour
                );
            }

            plot.Line([place - 0.3, place + 0.3], [Shown(summary.Median), Shown(summary.Median)], OxyColors.Black);
        }

        return plot;

        double Shown(double height) => chart.LogY ? Math.Exp(height) : height;
    }

    /// <summary>A Gaussian kernel of Silverman's width, between the least value and the greatest.</summary>
    private static List<(double Height, double Width)> Density(List<double> values, Summary summary)
    {
        var bandwidth = 1.06 * summary.StandardDeviation * Math.Pow(values.Count, -0.2);
        var outline = Enumerable
            .Range(0, OutlinePoints + 1)
            .Select(k => double.Lerp(summary.Best, summary.Worst, (double)k / OutlinePoints))
            .Select(at =>
                (Height: at, Width: values.Sum(value => Math.Exp(-0.5 * Math.Pow((value - at) / bandwidth, 2))))
            )
            .ToList();
        var widest = outline.Max(at => at.Width);
        return outline.ConvertAll(at => (at.Height, 0.42 * at.Width / widest));
    }

    private Plot Plane(SpaceChart chart)
    {
        var plot = new Plot(AxisOf(AxisPosition.Bottom, 0), AxisOf(AxisPosition.Left, 1));
        if (chart.Levels.Length > 0)
        {
            plot.Contours(Grid(0, chart.Levels[0].Length), Grid(1, chart.Levels.Length), chart.Levels);
        }

        foreach (var trail in chart.Trails)
        {
            var (pen, xs, ys) = (PenOf(trail.Name), trail.Points.Select(at => at[0]), trail.Points.Select(at => at[1]));
            if (chart.AreJoined)
            {
                plot.Line(xs, ys, pen.Colour, pen.Dashes, 0.5);
            }

            plot.Markers(xs, ys, pen, chart.AreJoined ? 0.7 : 1.3);
            plot.Explain(trail.Name, pen, chart.AreJoined ? KeyShape.Line : KeyShape.Marker);
        }

        return plot;

        // Without contours, the axes fit the points.
        Axis AxisOf(AxisPosition position, int j) =>
            Axes.Of(
                position,
                "",
                chart.Levels.Length > 0
                    ? [chart.Lower[j], chart.Upper[j]]
                    : chart.Trails.SelectMany(trail => trail.Points).Select(at => at[j])
            );

        double[] Grid(int j, int count) =>
            [.. Enumerable.Range(0, count).Select(k => double.Lerp(chart.Lower[j], chart.Upper[j], k / (count - 1.0)))];
    }

    /// <summary>
    /// The search box from above one corner, a little off its diagonal, along which optima often lie.
    /// </summary>
    private Panel Box(SpaceChart chart)
    {
        var pens = chart.Trails.Select(trail => PenOf(trail.Name)).ToList();
        return new(Draw)
        {
            Height = 160,
            Keys = [.. chart.Trails.Zip(pens, (one, pen) => new LegendKey(one.Name, pen, KeyShape.Line))],
        };

        void Draw(IRenderContext canvas, OxyRect box)
        {
            var unit = Math.Min(box.Width / 1.9, box.Height / 1.85);
            ScreenVector[] sides = [new(unit, 0.15 * unit), new(0.5 * unit, -0.35 * unit), new(0, -0.95 * unit)];
            var origin = new ScreenPoint(box.Center.X - (0.75 * unit), box.Top + 14 + (1.3 * unit));
            canvas.Write(Ink.Plain(chart.Title, 124 / columns), new(box.Center.X, box.Top + 6));
            for (var j = 0; j < 3; j++)
            {
                var (next, last) = (sides[(j + 1) % 3], sides[(j + 2) % 3]);
                foreach (var corner in (ScreenPoint[])[origin, origin + next, origin + last, origin + next + last])
                {
                    canvas.Rule(OxyColors.DarkGray, 0.4, corner, corner + sides[j]);
                }
            }

            var ranges = chart.Lower.Zip(chart.Upper, (low, high) => $"{Axes.Digits(low)} to {Axes.Digits(high)}");
            canvas.Write(string.Join(", ", ranges.Distinct()), new(box.Center.X, origin.Y + (0.15 * unit) + 8));
            foreach (var (trail, pen) in chart.Trails.Zip(pens))
            {
                var points = trail.Points.Select(At).ToList();
                canvas.DrawLine(points, pen.Colour, 0.5, Ink.Exact, pen.Dashes, LineJoin.Round);
                points.ForEach(point => pen.Mark(canvas, point, 0.7));
            }

            ScreenPoint At(double[] values) =>
                Enumerable.Range(0, 3).Aggregate(origin, (point, j) => point + (sides[j] * ShareOf(values[j], j)));
        }

        double ShareOf(double value, int j) =>
            chart.Upper[j] > chart.Lower[j] ? (value - chart.Lower[j]) / (chart.Upper[j] - chart.Lower[j]) : 0.5;
    }
}
