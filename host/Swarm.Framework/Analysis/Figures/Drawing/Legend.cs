using OxyPlot;

namespace Swarm.Analysis.Figures.Drawing;

internal enum KeyShape
{
    Line,
    Marker,
    Bar,
}

internal sealed record LegendKey(string Name, Pen Pen, KeyShape Shape);

/// <summary>The keys of a figure, in centred rows below it, where they hide no data.</summary>
internal sealed class Legend
{
    private const double RowHeight = 10;
    private const double SampleWidth = 20;
    private const double Gap = 3;

    private readonly List<List<LegendKey>> _rows = [];
    private readonly double _width;

    public Legend(IReadOnlyList<LegendKey> keys, double width)
    {
        _width = width;
        foreach (var key in keys.Select(key => key with { Name = Ink.Plain(key.Name, 44) }))
        {
            if (_rows.Count == 0 || _rows[^1].Append(key).Sum(WidthOf) > width)
            {
                _rows.Add([]);
            }

            _rows[^1].Add(key);
        }
    }

    public double Height => _rows.Count * RowHeight;

    public void Draw(IRenderContext canvas, double top)
    {
        foreach (var (index, row) in _rows.Index())
        {
            var (x, y) = (Gap + ((_width - row.Sum(WidthOf)) / 2), top + ((index + 0.4) * RowHeight));
            foreach (var key in row)
            {
                DrawSample(canvas, key, x, y);
                canvas.Write(key.Name, new(x + SampleWidth + Gap, y), HorizontalAlignment.Left);
                x += WidthOf(key);
            }
        }
    }

    private static void DrawSample(IRenderContext canvas, LegendKey key, double x, double y)
    {
        var end = x + SampleWidth;
        switch (key.Shape)
        {
            case KeyShape.Line:
                key.Pen.Line(canvas, new(x, y), new(end, y));
                key.Pen.Mark(canvas, new((x + end) / 2, y));
                break;
            case KeyShape.Marker:
                key.Pen.Mark(canvas, new(end - Gap, y));
                break;
            default:
                canvas.DrawRectangle(new OxyRect(end - 10, y - 3, 10, 6), key.Pen.Fill, key.Pen.Colour, 0.5, Ink.Exact);
                break;
        }
    }

    private static double WidthOf(LegendKey key) => SampleWidth + (3 * Gap) + Ink.WidthOf(key.Name);
}
