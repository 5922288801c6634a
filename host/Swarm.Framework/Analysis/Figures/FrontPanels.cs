using OxyPlot;
using OxyPlot.Axes;
using Swarm.Analysis.Figures.Drawing;
using Swarm.Analysis.Findings;
using Swarm.Analysis.Statistics;

namespace Swarm.Analysis.Figures;

/// <summary>Draws a <see cref="FrontChart"/>, as fronts.js does for the page.</summary>
internal static class FrontPanels
{
    private const double MarkerSize = 1.2;

    private static readonly OxyColor TrueColour = OxyColor.FromRgb(190, 190, 190);

    public static Panel Of(FrontChart chart, Func<string, Pen>? penOf = null)
    {
        var pens = chart.Fronts.Select((front, place) => penOf?.Invoke(front.Name) ?? new Pen(place)).ToList();
        var shape = chart.Objectives.Count > 3 ? KeyShape.Line : KeyShape.Marker;
        var panel = chart.Objectives.Count switch
        {
            2 => Plane(chart, pens),
            3 => new((canvas, box) => DrawBox(canvas, box, chart, pens)) { Height = 200 },
            _ => new((canvas, box) => DrawParallel(canvas, box, chart, pens)),
        };
        return panel with { Keys = [.. chart.Fronts.Zip(pens, (front, pen) => new LegendKey(front.Name, pen, shape))] };
    }

    private static IEnumerable<IReadOnlyList<double>> All(FrontChart chart) =>
        chart.Fronts.SelectMany(front => front.Points).Select(point => point.Values).Concat(chart.TrueFront);

    private static Span[] Spans(FrontChart chart) =>
        [.. chart.Objectives.Select((_, m) => Span.Of([.. All(chart).Select(values => values[m]).DefaultIfEmpty()]))];

    private static Panel Plane(FrontChart chart, List<Pen> pens)
    {
        var plot = new Plot(AxisOf(AxisPosition.Bottom, 0), AxisOf(AxisPosition.Left, 1));
        plot.Dots(chart.TrueFront.Select(values => values[0]), chart.TrueFront.Select(values => values[1]), TrueColour);
        foreach (var (front, pen) in chart.Fronts.Zip(pens))
        {
            plot.Markers(
                front.Points.Select(point => point.Values[0]),
                front.Points.Select(point => point.Values[1]),
                pen,
                MarkerSize
            );
        }

        return plot.ToPanel();

        Axis AxisOf(AxisPosition position, int m) =>
            Axes.Of(position, chart.Objectives[m], All(chart).Select(values => values[m]));
    }

    /// <summary>Seen from the corner of the highest values, with each axis running from the far corner.</summary>
    private static void DrawBox(IRenderContext canvas, OxyRect box, FrontChart chart, List<Pen> pens)
    {
        var (spans, unit) = (Spans(chart), 0.5 * box.Height);
        var origin = new ScreenPoint(box.Center.X, box.Top + 16 + (0.95 * unit));
        ScreenVector[] sides = [new(-0.85 * unit, 0.38 * unit), new(0.85 * unit, 0.38 * unit), new(0, -0.95 * unit)];
        for (var m = 0; m < 3; m++)
        {
            var (side, next) = (sides[m], sides[(m + 1) % 3]);
            canvas.Rule(Ink.Grid, 0.5, origin + side, origin + side + next, origin + next);
            canvas.Rule(OxyColors.Black, 0.5, origin, origin + side);
        }

        foreach (var values in chart.TrueFront)
        {
            canvas.DrawCircle(At(values), 0.5, TrueColour, OxyColors.Undefined, 0, Ink.Exact);
        }

        foreach (var (front, pen) in chart.Fronts.Zip(pens))
        {
            front.Points.ToList().ForEach(point => pen.Mark(canvas, At(point.Values), MarkerSize));
        }

        for (var m = 0; m < 3; m++)
        {
            var end = origin + sides[m] + new ScreenVector(0, m < 2 ? 12 : -12);
            canvas.Write(Ink.Plain(chart.Objectives[m], 20), end + new ScreenVector(0, m < 2 ? -3 : 0));
            canvas.Write(
                $"{Wording.Number(spans[m].Low, "G3")} to {Wording.Number(spans[m].High, "G3")}",
                end + new ScreenVector(0, m < 2 ? 5 : 7)
            );
        }

        ScreenPoint At(IReadOnlyList<double> values) =>
            Enumerable.Range(0, 3).Aggregate(origin, (point, m) => point + (sides[m] * spans[m].ShareOf(values[m])));
    }

    private static void DrawParallel(IRenderContext canvas, OxyRect box, FrontChart chart, List<Pen> pens)
    {
        var (spans, count) = (Spans(chart), chart.Objectives.Count);
        foreach (var (front, pen) in chart.Fronts.Zip(pens))
        {
            foreach (var point in front.Points)
            {
                var corners = point.Values.Select((value, m) => At(m, spans[m].ShareOf(value))).ToList();
                canvas.DrawLine(
                    corners,
                    OxyColor.FromAColor(110, pen.Colour),
                    0.4,
                    Ink.Exact,
                    pen.Dashes,
                    LineJoin.Round
                );
            }
        }

        foreach (var (m, span) in spans.Index())
        {
            canvas.Rule(OxyColors.Black, 0.5, At(m, 0), At(m, 1));
            canvas.Write(Wording.Number(span.High, "G3"), At(m, 1) + new ScreenVector(0, -6));
            canvas.Write(Wording.Number(span.Low, "G3"), At(m, 0) + new ScreenVector(0, 6));
            canvas.Write(
                Ink.Plain(chart.Objectives[m], Math.Max(5, (int)(box.Width / count / 4))),
                At(m, 0) + new ScreenVector(0, 15)
            );
        }

        ScreenPoint At(int m, double share) =>
            new(box.Left + (box.Width * (m + 0.5) / count), double.Lerp(box.Bottom - 23, box.Top + 12, share));
    }

    private sealed record Span(double Low, double High)
    {
        public static Span Of(List<double> numbers) => new(numbers.Min(), numbers.Max());

        public double ShareOf(double number) => High > Low ? (number - Low) / (High - Low) : 0.5;
    }
}
