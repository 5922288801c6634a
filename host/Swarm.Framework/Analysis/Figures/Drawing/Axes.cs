using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace Swarm.Analysis.Figures.Drawing;

/// <summary>OxyPlot's axes, in the figures' style and with ranges that suit any data.</summary>
internal static class Axes
{
    /// <summary>Beyond this, the span of an axis could overflow.</summary>
    private const double Largest = 1e300;

    public static bool CanShow(double number, bool log) => Math.Abs(number) < Largest && (!log || number > 1 / Largest);

    public static Axis Of(AxisPosition position, string title, IEnumerable<double> numbers, bool log = false)
    {
        var places = numbers.Where(number => CanShow(number, log)).Select(number => log ? Math.Log10(number) : number);
        var (low, high) = Padded([.. places.DefaultIfEmpty(0)]);
        Axis axis = log
            ? new PowerAxis(low, high)
            : new LinearAxis
            {
                Minimum = low,
                Maximum = high,
                LabelFormatter = number => Plain(number, high - low),
            };
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.IntervalLength = position == AxisPosition.Left ? 18 : 34;
        return Styled(axis, position, title);
    }

    /// <summary>Names at the places 0, 1, 2 and so on: from the left, or from the top.</summary>
    public static Axis Named(AxisPosition position, string title, IReadOnlyList<string> names)
    {
        var across = position == AxisPosition.Bottom;
        var shown = names.Select(name => Ink.Plain(name, across ? 18 : 27)).ToList();
        var crowded =
            across && shown.Count * shown.Select(Ink.WidthOf).DefaultIfEmpty().Max() > 0.75 * Figure.ColumnWidth;
        var axis = new LinearAxis
        {
            Minimum = -0.5,
            Maximum = Math.Max(1, names.Count) - 0.5,
            MajorStep = across ? 1 + (names.Count / 32) : 1,
            StartPosition = across ? 0 : 1,
            EndPosition = across ? 1 : 0,
            Angle = crowded ? -90 : 0,
            LabelFormatter = place => shown.ElementAtOrDefault((int)Math.Round(place)) ?? "",
        };
        axis.MinorStep = axis.MajorStep;
        return Styled(axis, position, title);
    }

    /// <summary>Room around the data, also where all of it is one number.</summary>
    private static (double Low, double High) Padded(List<double> numbers)
    {
        var (low, high) = (numbers.Min(), numbers.Max());
        var size = Math.Max(Math.Abs(low), Math.Abs(high));
        var room =
            size < 1 / Largest ? 1
            : high - low > 1e-8 * size ? 0.04 * (high - low)
            : 0.1 * size;
        return (low - room, high + room);
    }

    private static Axis Styled(Axis axis, AxisPosition position, string title)
    {
        (axis.Position, axis.Title) = (position, title.Length == 0 ? null : Ink.Plain(title));
        (axis.MajorGridlineColor, axis.MajorGridlineThickness) = (Ink.Grid, 0.4);
        (axis.TickStyle, axis.AxisTickToLabelDistance, axis.AxisTitleDistance) = (TickStyle.None, 2, 5);
        (axis.ClipTitle, axis.EdgeRenderingMode) = (false, Ink.Exact);
        return axis;
    }

    private static string Plain(double number, double span) =>
        Math.Abs(number) switch
        {
            var size when size < 1e-9 * span => "0",
            >= 1e9 => Digits(number),
            _ when span >= 2e6 => $"{Digits(number / 1e6)}M",
            _ when span >= 5e3 => $"{Digits(number / 1e3)}k",
            _ => Digits(number),
        };

    public static string Digits(double number) =>
        number
            .ToString(Math.Abs(number) >= 1e9 ? "0.########e0" : "G10", CultureInfo.InvariantCulture)
            .Replace('E', 'e')
            .Replace('-', '−');
}
