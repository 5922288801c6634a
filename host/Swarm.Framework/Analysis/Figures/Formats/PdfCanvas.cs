using OxyPlot;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Swarm.Analysis.Figures.Formats;

/// <summary>Draws a figure as a PDF page of its own size, with its letters embedded, as journals ask.</summary>
internal sealed class PdfCanvas(XGraphics page) : Canvas
{
    /// <summary>Not through PDFsharp's font resolver, which belongs to the whole process.</summary>
    private static readonly Lazy<XGlyphTypeface> Typeface = new(() =>
        new(XFontSource.GetOrCreateFrom(FigureFormat.ReadFont()))
    );

    public static void Write(Figure figure, Stream stream)
    {
        using var document = new PdfDocument();
        document.Version = 14;
        document.Options.CompressContentStreams = true;
        var page = document.AddPage();
        (page.Width, page.Height) = (XUnit.FromPoint(figure.Width), XUnit.FromPoint(figure.Height));
        using (var graphics = XGraphics.FromPdfPage(page))
        {
            figure.Draw(new PdfCanvas(graphics));
        }

        document.Save(stream, closeStream: false);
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
        if (points.Count > 1 && PenOf(stroke, thickness, dashArray) is { } pen)
        {
            page.DrawLines(pen, Converted(points));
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
        var (pen, brush) = (
            PenOf(stroke, thickness, dashArray),
            fill.IsVisible() ? new XSolidBrush(Converted(fill)) : null
        );
        if (points.Count > 2 && (pen is not null || brush is not null))
        {
            page.DrawPolygon(pen, brush, Converted(points), XFillMode.Winding);
        }
    }

    protected override double WidthOf(string text, double size) => page.MeasureString(text, FontOf(size)).Width;

    protected override void DrawLetters(
        string text,
        double size,
        OxyColor colour,
        ScreenPoint pivot,
        double degrees,
        ScreenVector start
    )
    {
        var state = page.Save();
        page.TranslateTransform(pivot.X, pivot.Y);
        page.RotateTransform(degrees);
        page.DrawString(text, FontOf(size), new XSolidBrush(Converted(colour)), start.X, start.Y);
        page.Restore(state);
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        page.Save();
        page.IntersectClip(
            new XRect(clippingRectangle.Left, clippingRectangle.Top, clippingRectangle.Width, clippingRectangle.Height)
        );
    }

    protected override void ResetClip() => page.Restore();

    private static XFont FontOf(double size) => new(Typeface.Value, size, XPdfFontOptions.UnicodeDefault);

    private static XPen? PenOf(OxyColor colour, double thickness, double[]? dashes)
    {
        var pen = new XPen(Converted(colour), thickness) { LineJoin = XLineJoin.Round };
        if (dashes is not null)
        {
            pen.DashPattern = dashes;
        }

        return colour.IsVisible() && thickness > 0 ? pen : null;
    }

    private static XColor Converted(OxyColor colour) => XColor.FromArgb(colour.A, colour.R, colour.G, colour.B);

    private static XPoint[] Converted(IList<ScreenPoint> points) =>
        [.. points.Select(point => new XPoint(point.X, point.Y))];
}
