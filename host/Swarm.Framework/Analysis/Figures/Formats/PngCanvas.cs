using System.Numerics;
using OxyPlot;
using SixLabors.Fonts;

namespace Swarm.Analysis.Figures.Formats;

/// <summary>Draws a figure into pixels, by turning its lines and letters into outlines to fill.</summary>
internal sealed class PngCanvas(Bitmap bitmap) : Canvas
{
    private const int DotsPerInch = 600;
    private const double Zoom = DotsPerInch / 72.0;

    private static readonly Lazy<FontFamily> Family = new(() =>
        new FontCollection().Add(new MemoryStream(FigureFormat.ReadFont()))
    );

    public static void Write(Figure figure, Stream stream)
    {
        var bitmap = new Bitmap((int)Math.Round(figure.Width * Zoom), (int)Math.Round(figure.Height * Zoom));
        figure.Draw(new PngCanvas(bitmap));
        bitmap.WritePng(stream, DotsPerInch);
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (thickness > 0 && stroke.IsVisible())
        {
            var pieces = dashArray is null
                ? [points]
                : Dashes(points, Array.ConvertAll(dashArray, length => length * thickness));
            Fill(pieces.SelectMany(piece => Widened(piece, thickness / 2)), stroke);
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        Fill([points], fill);
        DrawLine([.. points, .. points.Take(2)], stroke, thickness, edgeRenderingMode, dashArray, lineJoin);
    }

    protected override double WidthOf(string text, double size) =>
        TextMeasurer.MeasureAdvance(text, Large).Width * size / Large.Font.Size;

    protected override void DrawLetters(
        string text,
        double size,
        OxyColor colour,
        ScreenPoint pivot,
        double degrees,
        ScreenVector start
    )
    {
        var glyphs = new GlyphOutlines();
        TextRenderer.RenderTextTo(glyphs, text, Large);
        var place =
            Matrix3x2.CreateScale((float)size / Large.Font.Size)
            * Matrix3x2.CreateTranslation((float)start.X, (float)(start.Y - (Ascent * size)))
            * Matrix3x2.CreateRotation((float)double.DegreesToRadians(degrees))
            * Matrix3x2.CreateTranslation((float)pivot.X, (float)pivot.Y);
        Fill(glyphs.Outlines.Select(outline => outline.ConvertAll(Placed)), colour);

        ScreenPoint Placed(Vector2 point) =>
            Vector2.Transform(point, place) is var moved ? new(moved.X, moved.Y) : default;
    }

    protected override void SetClip(OxyRect clippingRectangle) =>
        bitmap.Clip = new(
            clippingRectangle.Left * Zoom,
            clippingRectangle.Top * Zoom,
            clippingRectangle.Width * Zoom,
            clippingRectangle.Height * Zoom
        );

    protected override void ResetClip() => bitmap.Clip = null;

    /// <summary>Text is laid out large and then shrunk, since the library rounds to whole units.</summary>
    private static TextOptions Large => field ??= new(Family.Value.CreateFont(1000)) { KerningMode = KerningMode.None };

    /// <summary>The stretches of a line that a pattern of lengths, on and off in turn, leaves on.</summary>
    private static IEnumerable<IList<ScreenPoint>> Dashes(IList<ScreenPoint> points, double[] pattern)
    {
        var (index, left) = (0, pattern[0]);
        List<ScreenPoint> dash = [.. points.Take(1)];
        foreach (var point in points.Skip(1))
        {
            while (point - dash[^1] is var ahead && ahead.Length > left)
            {
                dash.Add(dash[^1] + (ahead * (left / ahead.Length)));
                if (index % 2 == 0)
                {
                    yield return dash;
                }

                (dash, left) = ([dash[^1]], pattern[++index % pattern.Length]);
            }

            left -= (point - dash[^1]).Length;
            dash.Add(point);
        }

        if (index % 2 == 0)
        {
            yield return dash;
        }
    }

    /// <summary>A rectangle along each segment and an octagon on each bend, all wound the same way.</summary>
    private static IEnumerable<IList<ScreenPoint>> Widened(IList<ScreenPoint> points, double radius)
    {
        foreach (
            var (from, to) in points.Zip(points.Skip(1)).Where(segment => segment.First.DistanceTo(segment.Second) > 0)
        )
        {
            var side = new ScreenVector(to.Y - from.Y, from.X - to.X) * (radius / from.DistanceTo(to));
            yield return [from + side, to + side, to - side, from - side];
        }

        foreach (var bend in points.Skip(1).SkipLast(1))
        {
            yield return
            [
                .. Enumerable
                    .Range(0, 8)
                    .Select(k => bend + (new ScreenVector(double.CosPi(k / 4.0), double.SinPi(k / 4.0)) * radius)),
            ];
        }
    }

    private void Fill(IEnumerable<IList<ScreenPoint>> outlines, OxyColor colour)
    {
        if (colour.IsVisible())
        {
            bitmap.Fill(
                outlines.Select(outline =>
                    outline.Select(point => new ScreenPoint(point.X * Zoom, point.Y * Zoom)).ToList()
                ),
                colour
            );
        }
    }

    /// <summary>Collects a text's outlines, with each curve as a few straight pieces.</summary>
    private sealed class GlyphOutlines : IGlyphRenderer
    {
        private const int Pieces = 4;

        public List<List<Vector2>> Outlines { get; } = [];

        public void MoveTo(Vector2 point) => Outlines.Add([point]);

        public void LineTo(Vector2 point) => Outlines[^1].Add(point);

        public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point)
        {
            var from = Outlines[^1][^1];
            for (var piece = 1; piece <= Pieces; piece++)
            {
                var t = (float)piece / Pieces;
                LineTo(
                    Vector2.Lerp(
                        Vector2.Lerp(from, secondControlPoint, t),
                        Vector2.Lerp(secondControlPoint, point, t),
                        t
                    )
                );
            }
        }

        public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point) =>
            throw new NotSupportedException("A TrueType font has no cubic curves.");

        public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

        public TextDecorations EnabledDecorations() => TextDecorations.None;

        public void BeginText(in FontRectangle bounds) { }

        public void BeginFigure() { }

        public void EndFigure() { }

        public void EndGlyph() { }

        public void EndText() { }

        public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness) { }
    }
}
